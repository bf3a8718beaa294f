package diff_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/harness/diff"
	"github.com/tricert/tricert/harness/internal/campaign"
	"github.com/tricert/tricert/harness/internal/finding"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/impl/graphio"
)

// hunt runs a flawed program on a fixed number of small cases.
func hunt(t *testing.T, question, flaws string) *campaign.Report {
	t.Helper()
	return run(t, diff.Options{
		Exec: program(t, flaws), Questions: []string{question}, Batch: true, Out: t.TempDir(),
		Cases: 400, EdgeLimit: 60, Threads: 1, Timeout: patient, ShrinkTime: patient,
	})
}

func traits(r *campaign.Report) string {
	var names []string
	for _, g := range r.Findings {
		names = append(names, g.Trait)
	}
	slices.Sort(names)
	return strings.Join(names, " ")
}

func TestEachFaultIsOneFinding(t *testing.T) {
	for _, c := range []struct{ question, flaws, traits string }{
		{"edge", "loops", "loops"},
		{"components", "parallels", "parallels"},
		{"mincut", "parallels", "parallels"},
		{"bridges", "parallels", "parallels"},
		{"mincut", "degree", "none"},
		{"edge", "degree", "none"},
		{"edge", "contrary-if-tiny", "tiny tiny"}, // a false yes and a false no
		{"mincut", "loops heavy", "loops parallels"},
		{"mincut", "parallels more-if-looped more-if-disconnected", "disconnected loops parallels"},
		{"mincut", "more-if-looped more-if-square", "loops none"}, // the general fault comes first
		{"spqr", "blank-if-one-node bondless", "none one-node"},
	} {
		t.Run(c.question+" "+c.flaws, func(t *testing.T) {
			r := hunt(t, c.question, c.flaws)
			folders, _ := os.ReadDir(filepath.Dir(r.Findings[0].Folder))
			if traits(r) != c.traits || len(folders) != len(r.Findings) {
				t.Errorf("want the traits %q, got %d folders and\n%s", c.traits, len(folders), r.Text())
			}
			for _, g := range r.Findings {
				if g.Trait != "loops" && slices.Contains(g.Graph.Breaks, "loop-free") {
					t.Errorf("shrinking has made a loop:\n%s", g.Describe())
				}
			}
		})
	}
}

func TestFailureOnBundlesNeedsNoTinyGraph(t *testing.T) {
	r := run(t, diff.Options{Exec: program(t, "denies"), Questions: []string{"edge"}, K: 8, Batch: true, Cases: 60, Timeout: patient, ShrinkTime: patient})
	if f := onlyFinding(t, r); f.Graph.Vertices != 2 || f.Graph.Edges != 8 {
		t.Error(f.Describe())
	}
}

func TestAdviceIsGivenOnlyIfItHolds(t *testing.T) {
	const advice = "pass --only loop-free"
	if text := hunt(t, "mincut", "loops").Text(); !strings.Contains(text, advice) {
		t.Error(text)
	}
	if text := hunt(t, "mincut", "loops heavy").Text(); strings.Contains(text, advice) {
		t.Error(text)
	}
}

func TestCrashesAreToldApartByTheirExceptions(t *testing.T) {
	r := run(t, diff.Options{Exec: program(t, "throws"), Batch: true, Cases: 19, Timeout: patient, ShrinkTime: patient})
	if text := r.Text(); len(r.Findings) != 2 || !strings.Contains(text, "stderr   KeyError: ") || !strings.Contains(text, "stderr   ValueError: ") {
		t.Error(text)
	}
}

func TestFlakyFailureHasItsRateAndHidesNoSteadyOne(t *testing.T) {
	r := hunt(t, "mincut", "more-at-times heavy")
	at := slices.IndexFunc(r.Findings, func(g campaign.Group) bool { return g.Flaky != nil })
	if len(r.Findings) != 2 || at < 0 || !r.Findings[1-at].Repeats || r.Findings[1-at].Trait != "parallels" {
		t.Fatal(r.Text())
	}
	f := r.Findings[at]
	if f.Minimal || f.Repeats || f.Flaky.Failed != (f.Flaky.Tries+1)/4 || !strings.Contains(f.Replay, "--retries ") {
		t.Error(f.Describe())
	}
	replay := diff.Options{Exec: program(t, "more-at-times"), Questions: []string{"mincut"}, Batch: true, Cases: 1, Timeout: patient}
	for retries, want := range map[int]int{0: 0, 40: 1} {
		if replay.Retries = retries; len(run(t, replay).Findings) != want {
			t.Errorf("with %d retries, want %d findings", retries, want)
		}
	}
}

func TestLeftoverOfAnEarlierGraphIsOneFindingAndHidesNoOther(t *testing.T) {
	r := hunt(t, "mincut", "remembers more-if-square")
	at := slices.IndexFunc(r.Findings, func(g campaign.Group) bool { return g.After != nil })
	if len(r.Findings) != 2 || at < 0 || !r.Findings[1-at].Repeats {
		t.Fatal(r.Text())
	}
	f := r.Findings[at]
	if f.Flaky != nil || f.Repeats || !f.Minimal || f.After.Vertices != 5 || f.After.Edges != 0 || f.Graph.Vertices != 2 ||
		!strings.Contains(f.Replay, "earlier.txt") {
		t.Error(f.Describe())
	}
	inputs := func(yield func(diff.Input, error) bool) {
		for _, name := range []string{"earlier.txt", "graph.txt"} {
			in, err := graphio.ReadFile(filepath.Join(f.Folder, name), graphio.Options{Format: "library-checker"})
			if err != nil {
				t.Error(err)
			}
			if err != nil || !yield(diff.Input{Graph: in.Graph, Name: name}, nil) {
				return
			}
		}
	}
	replay := diff.Options{Exec: program(t, "remembers"), Questions: []string{"mincut"}, Batch: true, Inputs: inputs, Threads: 1, Timeout: patient}
	if again := onlyFinding(t, run(t, replay)); again.After == nil {
		t.Error(again.Describe())
	}
}

func TestSleepOnLargeGraphsHidesNoFaultOnSmallOnes(t *testing.T) {
	r := run(t, diff.Options{Exec: program(t, "slow", "heavy"), Questions: []string{"mincut"}, Batch: true, Time: patient, MaxFindings: 1, Threads: 1})
	if f := onlyFinding(t, r); f.Symptom != judge.WrongAnswer || r.Solvers[1].SlowAt > 0 {
		t.Error(r.Text())
	}
}

// The stored shard was interrupted, and knows only the solvers of the first release.
func TestCampaignOfTheFirstReleaseGoesOn(t *testing.T) {
	c := diff.Options{Seed: 1, Shards: 2, Inputs: corners(0, nil), Out: t.TempDir(), Checkpoint: true}
	if err := os.CopyFS(c.Out, os.DirFS("testdata/first-release")); err != nil {
		t.Fatal(err)
	}
	for c.Shard = range c.Shards {
		run(t, c)
	}
	if r := merge(t, c.Out); r.Gaps() != nil || r.Cases != 19 || len(r.Solvers) != 16 {
		t.Error(r.Text())
	}
	c.Questions = []string{"edge", "components", "vertex", "spqr", "mincut"}
	_, err := diff.Run(t.Context(), c)
	wantError(t, err, "another campaign")
}

func TestFindingOfTheFirstReleaseStandsForItsClass(t *testing.T) {
	c := flawedCampaign(t)
	c.Exec, c.Cases, c.Shards = program(t, "crashes"), 30, 2
	want := onlyFinding(t, run(t, c))
	path := filepath.Join(c.Out, "shard-0-of-2.json")
	old, err := campaign.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	old.Findings[0].Trait, old.Findings[0].Cause, old.Shards[0] = "", "", campaign.Shard{End: campaign.Unfinished}
	if err := finding.WriteJSON(path, old); err != nil {
		t.Fatal(err)
	}
	if got := onlyFinding(t, run(t, c)); got.Count != 2*want.Count {
		t.Errorf("%d cases after a second pass over %d", got.Count, want.Count)
	}
	c.Shard = 1
	run(t, c)
	onlyFinding(t, merge(t, c.Out))
}
