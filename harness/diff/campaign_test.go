package diff_test

import (
	"context"
	"errors"
	"iter"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/tricert/tricert/harness/diff"
	"github.com/tricert/tricert/harness/internal/campaign"
	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// sameWork compares what two reports say was tested and found.
func sameWork(t *testing.T, got, want *campaign.Report) {
	t.Helper()
	work := func(r *campaign.Report) []any {
		all := []any{r.Cases, r.Excluded, r.Yes, r.Solvers}
		for _, g := range r.Findings {
			all = append(all, g.Class, g.Count, g.Graph.Edges)
		}
		return all
	}
	if !reflect.DeepEqual(work(got), work(want)) {
		t.Errorf("got\n%s\nwant\n%s", got.Text(), want.Text())
	}
}

func merge(t *testing.T, paths ...string) *campaign.Report {
	t.Helper()
	result, err := diff.Merge(paths...)
	return decode(t, result, err)
}

func wantError(t *testing.T, err error, phrase string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), phrase) {
		t.Errorf("got %v, want an error with %q", err, phrase)
	}
}

func TestBuiltinSolversPassWithAnyThreads(t *testing.T) {
	c := diff.Options{Seed: 7, Cases: int64(testgraph.Cases(800, 200_000)), EdgeLimit: testgraph.Cases(6000, 0), Threads: 1}
	one := run(t, c)
	if len(one.Findings) > 0 || one.Yes["edge"] < one.Cases/10 || one.Yes["vertex"] < one.Cases/20 {
		t.Error(one.Text())
	}
	for _, tally := range one.Solvers {
		if tally.Cases < one.Cases/2 {
			t.Errorf("%+v of %d cases", tally, one.Cases)
		}
	}
	c.Threads = 5
	sameWork(t, run(t, c), one)
}

func TestTimeEndsARun(t *testing.T) {
	r := run(t, diff.Options{Time: 200 * time.Millisecond, Questions: []string{"edge"}, EdgeLimit: 100})
	if r.Shards[0].End != campaign.OutOfTime {
		t.Error(r.Text())
	}
}

func flawedCampaign(t *testing.T) diff.Options {
	t.Helper()
	return diff.Options{
		Exec: program(t, "parallels"), Batch: true, Questions: []string{"edge"}, Cases: 300, EdgeLimit: 100,
		Threads: 2, Timeout: patient, ShrinkTime: patient, Out: t.TempDir(), Checkpoint: true,
	}
}

func TestShardsAddUpToTheWhole(t *testing.T) {
	whole, c := run(t, flawedCampaign(t)), flawedCampaign(t)
	c.Shards = 3
	for _, c.Shard = range []int{2, 0} {
		run(t, c)
	}
	wantError(t, merge(t, c.Out).Gaps(), "shard 1/3 is missing")

	c.Shard = 1
	sameWork(t, run(t, c), run(t, c)) // the second time, it has nothing left to do
	merged := merge(t, c.Out)
	sameWork(t, merged, whole)
	if err := merged.Gaps(); err != nil {
		t.Error(err)
	}

	_, err := diff.Merge(c.Out, filepath.Join(c.Out, "shard-1-of-3.json"))
	wantError(t, err, "shard 1/3 is in both")
	c.Seed++
	_, err = diff.Run(t.Context(), c)
	wantError(t, err, "seed is 0, not 1")
	c.Fresh = true
	run(t, c)
	_, err = diff.Merge(c.Out)
	wantError(t, err, "not of the same campaign")
}

func TestInterruptedRunResumes(t *testing.T) {
	whole, c := run(t, flawedCampaign(t)), flawedCampaign(t)
	for _, stopAt := range []int64{1, 100} {
		ctx, cancel := context.WithCancel(t.Context())
		c.Progress = func(tested int64) {
			if tested >= stopAt {
				cancel()
			}
		}
		result, err := diff.Run(ctx, c)
		cancel()
		wantError(t, decode(t, result, err).Gaps(), "unfinished")
	}
	c.Progress = func(tested int64) {
		if tested < 100 {
			t.Errorf("started over, at %d", tested)
		}
	}
	sameWork(t, run(t, c), whole)
}

// A killed run leaves whatever was on disk at that moment.
func TestKilledRunLosesNoFinding(t *testing.T) {
	c, left := flawedCampaign(t), t.TempDir()
	c.Progress = func(tested int64) {
		if tested == 50 {
			if err := os.CopyFS(left, os.DirFS(c.Out)); err != nil {
				t.Error(err)
			}
		}
	}
	whole := run(t, c)
	if saved, _ := filepath.Glob(filepath.Join(left, "findings", "*", "finding.json")); len(saved) != 1 || len(merge(t, left).Findings) != 1 {
		t.Errorf("the findings on disk are %v", saved)
	}
	c.Out, c.Progress = left, nil
	sameWork(t, run(t, c), whole)
}

func corners(from int, end error) iter.Seq2[diff.Input, error] {
	return func(yield func(diff.Input, error) bool) {
		for _, c := range cases.AllCorners()[from:] {
			if !yield(diff.Input{Graph: c.Graph, Name: c.Origin}, nil) {
				return
			}
		}
		if end != nil {
			yield(diff.Input{}, end)
		}
	}
}

func TestShardsOfFilesMustReadTheSameGraphs(t *testing.T) {
	c := diff.Options{Inputs: corners(0, errors.New("bad line")), Shards: 2, Out: t.TempDir(), Checkpoint: true, Questions: []string{"edge"}}
	result, err := diff.Run(t.Context(), c)
	wantError(t, err, "bad line")
	wantError(t, result.Incomplete(), "unfinished")

	c.Inputs = corners(1, nil)
	_, err = diff.Run(t.Context(), c)
	wantError(t, err, "it has read other graphs")
	c.Shard = 1
	run(t, c)
	c.Shard, c.Inputs = 0, corners(0, nil)
	run(t, c)
	_, err = diff.Merge(c.Out)
	wantError(t, err, "read different graphs")

	c.Presplit, c.Fresh = true, true
	for c.Shard = range 2 {
		run(t, c)
	}
	if r := merge(t, c.Out); r.Cases != 2*int64(len(cases.AllCorners())) {
		t.Error(r.Text())
	}
}

func TestBadConfigurations(t *testing.T) {
	for phrase, c := range map[string]diff.Options{
		"unknown question":    {Questions: []string{"edges"}},
		`called "tsin"`:       {Questions: []string{"edge"}, Solvers: []string{"tsin"}},
		"unknown source":      {Sources: []string{"all"}},
		"nonesuch":            {Families: []string{"nonesuch"}},
		"unknown restriction": {Only: []string{"planar"}},
		"has no k":            {Questions: []string{"spqr"}, K: 4},
		"k is -1":             {K: -1},
		"no form of answer":   {Exec: "x", Answer: "skeletons"},
		"above its limit":     {MinEdges: 5, EdgeLimit: 4},
		"negative":            {Time: -1},
		"no shard 2 of 2":     {Shard: 2, Shards: 2},
		"name it with --exec": {Batch: true},
		"is empty":            {Exec: " "},
		"cannot go with file": {Inputs: corners(0, nil), Sources: []string{"random"}},
		"--presplit needs":    {Presplit: true},
		"needs a folder":      {Checkpoint: true},
	} {
		_, err := diff.Run(t.Context(), c)
		wantError(t, err, phrase)
	}
	r := run(t, diff.Options{Inputs: corners(10, nil), VertexLimit: 1})
	wantError(t, r.Gaps(), "nothing was tested")
}
