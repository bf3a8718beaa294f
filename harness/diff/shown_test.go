package diff_test

import (
	"context"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/tricert/tricert/harness/diff"
	"github.com/tricert/tricert/harness/internal/campaign"
	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// These tests are about a report saying only what its run has shown.

// mock returns the options that put the corners to a flawed program for minimum cuts.
func mock(t *testing.T, flaws string) diff.Options {
	t.Helper()
	return diff.Options{
		Exec: program(t, flaws), Questions: []string{"mincut"}, Batch: true, Cases: 19, Threads: 1, Timeout: patient, ShrinkTime: patient,
	}
}

// armOnce lets a program with the flaw "once" fail one time.
func armOnce(t *testing.T) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "once")
	if err := os.WriteFile(path, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	t.Setenv("ONCE", path)
}

func just(graphs ...*graph.Graph) func(func(diff.Input, error) bool) {
	return func(yield func(diff.Input, error) bool) {
		for _, g := range graphs {
			if !yield(diff.Input{Graph: g}, nil) {
				return
			}
		}
	}
}

func TestCrashThatNeverComesAgainIsNoFinding(t *testing.T) {
	armOnce(t)
	c := mock(t, "once")
	c.Out, c.Checkpoint = t.TempDir(), true
	for _, r := range []*campaign.Report{run(t, c), merge(t, c.Out)} {
		if len(r.Findings) > 0 || r.Solvers[1].Failed > 0 || len(r.Unconfirmed) != 1 || !strings.Contains(r.Text(), "not confirmed") {
			t.Error(r.Text())
		}
	}
}

func TestWrongAnswerThatNeverComesAgainIsAFinding(t *testing.T) {
	armOnce(t)
	r := run(t, mock(t, "once lies"))
	at := slices.IndexFunc(r.Findings, func(g campaign.Group) bool { return g.Symptom == judge.WrongAnswer })
	if at < 0 || !strings.Contains(r.Text(), "seen once") || strings.Contains(r.Text(), "needs") {
		t.Error(r.Text())
	}
}

func TestCrashThatKeepsComingOnOtherGraphsIsAFinding(t *testing.T) {
	if f := onlyFinding(t, run(t, mock(t, "dies-after-five"))); f.Symptom != judge.Crash || f.Repeats {
		t.Error(f.Describe())
	}
}

func TestUnfinishedShrinkIsNotBlamedOnSize(t *testing.T) {
	star := []int32{0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6}
	for v := range int32(200) {
		star = append(star, 6+v, 7+v)
	}
	c := mock(t, "more-if-seven")
	c.Inputs, c.ShrinkTime = just(testgraph.Of(207, star...)), time.Nanosecond
	r := run(t, c)
	if f := onlyFinding(t, r); f.Minimal || f.Trait == "large" || f.SafeSize > 0 {
		t.Error(r.Text())
	}
	// A smaller graph that fails takes its place.
	c.Inputs = just(testgraph.Of(207, star...), testgraph.Of(7, star[:12]...))
	if f := onlyFinding(t, run(t, c)); f.Graph.Vertices > 7 {
		t.Error(f.Describe())
	}
}

func TestWhatIsNeededIsInTheGraphAndHasControls(t *testing.T) {
	for _, c := range [][2]string{{"edge", "contrary-if-tiny"}, {"bridges", "blind"}, {"mincut", "loops heavy"}} {
		r := hunt(t, c[0], c[1])
		for _, f := range r.Findings {
			if f.Controls == 0 || !slices.Contains(f.Has, f.Trait) || !strings.Contains(f.Describe(), "needs") {
				t.Errorf("%s:\n%s", f.Trait, f.Describe())
			}
		}
		if text := r.Text(); len(r.Findings) == 0 || strings.Contains(text, "--only bridgeless") || strings.Contains(text, "--only simple") {
			t.Error(text)
		}
	}
}

func TestWrongAnswerComesFirstAndARefusalLastInALine(t *testing.T) {
	r := run(t, mock(t, "refuses more-if-two-triangles"))
	_, minor, _ := strings.Cut(r.Text(), "Refusals and conventions:\n")
	if len(r.Findings) != 2 || r.Findings[0].Symptom != judge.WrongAnswer || strings.Count(minor, "\n") != 1 || !strings.Contains(minor, "no multigraphs") {
		t.Error(r.Text())
	}
}

func TestFindingsThatShowEachOthersFailureAreOne(t *testing.T) {
	c := mock(t, "order")
	c.Inputs = just(testgraph.Of(4, 0, 1, 1, 2, 2, 3), testgraph.Of(4, 1, 0, 1, 2, 2, 3))
	if f := onlyFinding(t, run(t, c)); f.Count != 2 || len(f.Also) != 1 {
		t.Errorf("%+v", f)
	}
}

func TestKnownCrashIsNotPaidForAgain(t *testing.T) {
	c := mock(t, "refuses")
	c.Cases, c.Only, c.Sources = 0, []string{"loop-free"}, []string{"exhaustive", "cuts"}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	c.Time, c.Progress = patient, func(tested int64) {
		if tested >= 100 {
			cancel()
		}
	}
	result, err := diff.Run(ctx, c)
	r := decode(t, result, err)
	if f := onlyFinding(t, r); r.Skipped < 100 || f.Count > 20 || !strings.Contains(r.Text(), "with parallel edges, on which") {
		t.Error(r.Text())
	}
}

func TestProgramThatFailsOnEveryGraphEndsTheRun(t *testing.T) {
	r := run(t, diff.Options{Exec: "exit 1", Cases: 1000, Threads: 1, Timeout: patient})
	if r.Cases > 19 || !strings.Contains(r.Text(), "failed on every graph") {
		t.Error(r.Text())
	}
}

func TestSeveralQuestionsInOneRun(t *testing.T) {
	c := mock(t, "refuses")
	c.Questions = []string{"edge", "mincut", "bridges"}
	r := run(t, c)
	if f := onlyFinding(t, r); f.Question != "mincut" || len(r.Solvers) != 6 || r.Solvers[1].Cases != 19 || r.Solvers[3].Cases != 16 {
		t.Error(r.Text())
	}
}

func TestOnlySimpleMakesSimpleGraphs(t *testing.T) {
	r := run(t, diff.Options{Questions: []string{"edge"}, Solvers: []string{"linear"}, Only: []string{"simple"}, Cases: 500, EdgeLimit: 2000})
	if r.Excluded > 25 {
		t.Error(r.Text())
	}
}

func TestWeightsReachTheProgramAndTheFinding(t *testing.T) {
	for _, question := range []string{"weighted-mincut", "maxflow"} {
		c := mock(t, "no-zeros")
		c.Questions, c.Cases, c.EdgeLimit, c.Out, c.Checkpoint = []string{question}, 100, 60, t.TempDir(), true
		run(t, c)
		f := merge(t, c.Out).Findings[0]
		saved, err := os.ReadFile(filepath.Join(f.Folder, "graph.txt"))
		if err != nil || string(saved) != "2 1\n0 1 0\n" || !slices.Equal(f.Graph.Weights, []int64{0}) || f.Graph.Directed != (question == "maxflow") {
			t.Errorf("%q, %v\n%s", saved, err, f.Describe())
		}
	}
}

func TestRunLeavesNoInputRunningEvenOnALockedThread(t *testing.T) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	var running atomic.Bool
	c := mock(t, "more-if-square")
	c.Cases, c.MaxFindings = 0, 1
	c.Inputs = func(yield func(diff.Input, error) bool) {
		running.Store(true)
		defer running.Store(false)
		for yield(diff.Input{Graph: cases.AllCorners()[0].Graph}, nil) {
			runtime.Gosched()
		}
	}
	if onlyFinding(t, run(t, c)); running.Load() {
		t.Error("the inputs are still being read")
	}
}

func TestConstantAnswerNeedsNoDisconnectedGraph(t *testing.T) {
	c := diff.Options{Exec: "echo 2", Questions: []string{"mincut"}, Inputs: just(testgraph.Of(2)), Timeout: patient, ShrinkTime: patient}
	if f := onlyFinding(t, run(t, c)); f.Trait == "disconnected" {
		t.Error(f.Describe())
	}
}
