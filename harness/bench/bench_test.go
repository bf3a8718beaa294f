package bench

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/shell"
	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/testkit/needs"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// ample is a budget that drops nothing, however slow the machine.
const ample = 100 * time.Hour

func runAndRead(ctx context.Context, t *testing.T, o Options) (*results.Run, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), results.FileName)
	runErr := Run(ctx, path, o)
	runs, err := results.ReadFile(path)
	if err != nil {
		t.Fatal(errors.Join(runErr, err))
	}
	return runs[0], runErr
}

func TestEverySolverIsMeasuredAndChecked(t *testing.T) {
	run, err := runAndRead(t.Context(), t, Options{
		Families: []string{"torus"}, Sizes: []int{50}, Samples: 2, Time: ample,
		Graphs: []Graph{{"empty", nil}, {"a path/with = odd\nname", testgraph.Of(3, 0, 1, 1, 2)}},
	})
	if err != nil || run.End == nil || len(run.Graphs) != 3 {
		t.Fatalf("error %v, end %v, graphs %v, answers %v", err, run.End, run.Graphs, run.Answers)
	}
	for _, s := range measure.Subjects() {
		proves := s.Solve(s.Pose(testgraph.Of(2))).Proof != nil
		for _, g := range run.Graphs {
			if s.Answers != nil && s.Answers.Input.Terminals && g.Vertices == 0 {
				continue
			}
			answered := slices.ContainsFunc(run.Answers, func(a results.Answer) bool { return a.GraphID == g.GraphID && a.Question == s.Question })
			if answered != (s.Answers != nil) {
				t.Errorf("%s on %v: answered is %v", s.Question, g.GraphID, answered)
			}
			name := results.Name{SolverID: s.SolverID, GraphID: g.GraphID, Stage: results.Solve}
			solve := run.Samples[name]
			name.Stage = results.Check
			if check := run.Samples[name]; len(solve[results.Time]) != 2 || len(solve[results.Allocated]) != 1 ||
				proves != (len(check[results.Time]) == 2) || proves != (len(solve[results.Certificate]) == 1) {
				t.Errorf("%v: solve %v, check %v", name, solve, check)
			}
		}
	}
}

func TestSamplesOfAGraphAreSpreadOverTheRunInPairs(t *testing.T) {
	var progress []float64
	run, err := runAndRead(t.Context(), t, Options{
		Families: []string{"torus", "wheel"}, Sizes: []int{50}, Questions: []string{"edge"}, Solvers: []string{"linear", "greedy"}, Samples: 8, Time: ample,
		Progress: func(_ string, done float64) { progress = append(progress, done) },
	})
	if err != nil {
		t.Fatal(err)
	}
	var graphs, openers []string
	for _, sample := range regexp.MustCompile(`BenchmarkEdge/graph=(\w+)/size=50/solver=(\w+)/stage=solve`).FindAllStringSubmatch(run.Text, -1) {
		if len(graphs) == 0 || graphs[len(graphs)-1] != sample[1] {
			graphs, openers = append(graphs, sample[1]), append(openers, sample[2])
		}
	}
	if len(graphs) != 16 || !slices.Contains(openers, "linear") || !slices.Contains(openers, "greedy") {
		t.Errorf("graphs %v, opened by %v", graphs, openers)
	}
	for name, rounds := range run.Rounds {
		if !slices.Equal(rounds, []int{1, 2, 3, 4, 5, 6, 7, 8}) {
			t.Errorf("%v has the rounds %v", name, rounds)
		}
	}
	if !slices.IsSorted(progress) || len(progress) != 16 || progress[15] > 1 || progress[15] <= progress[0] {
		t.Errorf("progress %v", progress)
	}
}

// benchmarks returns all that are not dropped.
func (r *run) benchmarks() (all []*benchmark) {
	for _, g := range r.groups {
		all = append(all, g.members...)
	}
	return all
}

// The plan of the default run, which is too long to try.
func TestEachQuestionGetsFamiliesThatSuitIt(t *testing.T) {
	r := &run{Options: Options{Program: "tricert"}}
	defer r.close()
	if err := r.prepare(); err != nil {
		t.Fatal(err)
	}
	primary, jobs := 0, 0
	for _, b := range r.benchmarks() {
		if b.primary && b.Size == slices.Max(fullScale.sizes) {
			primary++
		}
		if b.job != nil && b.Size == slices.Max(fullScale.sizes) {
			jobs++
		}
		if b.importance == unasked && b.Size > slices.Max(fullScale.fewSizes) {
			t.Errorf("%v has %d edges unasked", b.SolverID, b.Size)
		}
		if b.Reference && b.Answers.Property != "" && b.Size <= 1000 {
			instance, err := measure.Generate(b.GraphID, 1)
			if err != nil || !b.Answers.Claim(instance.Graph, b.Solve(instance.Graph).Proof).Yes {
				t.Errorf("%s on %v: the answer is no, or error %v", b.Question, b.GraphID, err)
			}
		}
	}
	if primary != 2*len(question.Edge.Families) || jobs != 2*len(jobFamilies) {
		t.Errorf("%d primary benchmarks on the largest graphs, and %d jobs", primary, jobs)
	}
}

func TestAQuestionThatIsNamedGetsAllSizes(t *testing.T) {
	r := &run{Options: Options{Questions: []string{"edge", "spqr"}}}
	isLargest := func(b *benchmark) bool { return b.Question == "SPQR" && b.Size == slices.Max(fullScale.sizes) }
	if err := r.prepare(); err != nil || !slices.ContainsFunc(r.benchmarks(), isLargest) {
		t.Errorf("no SPQR tree of the largest size, or error %v", err)
	}
}

// The question is made up. Its solver sees what it is given, and refuses the graph.
func TestWhatAGraphCarriesReachesTheSolverInEveryRound(t *testing.T) {
	weighted, err := testgraph.Of(3, 0, 1, 1, 2).WithWeights([]int64{5, 7})
	if err != nil {
		t.Fatal(err)
	}
	r := &run{Options: Options{Graphs: []Graph{{"g", weighted}}, Questions: []string{"edge"}}, out: results.NewWriter(io.Discard, results.Header{})}
	if err := r.prepare(); err != nil {
		t.Fatal(err)
	}
	var seen string
	b := r.benchmarks()[0]
	b.Answers = &question.Question{Input: question.Input{Weighted: true, Terminals: true}, MinVertices: 2}
	b.Solve = func(g *graph.Graph) measure.Outcome {
		sources, sinks := g.Terminals()
		seen = fmt.Sprint(g.Weights(), sources, sinks)
		return measure.Outcome{Answer: question.Answer{Refusal: errors.New("too hard")}}
	}
	s := newSampler(r, t.TempDir())
	for s.round = 1; s.round <= 2; s.round++ {
		s.current, seen = nil, ""
		if err := s.load(t.Context(), r.groups[0]); err != nil {
			t.Fatal(err)
		}
		_, unanswered, err := s.sample(t.Context(), b)
		if err != nil || seen != "[5 7] [0] [2]" || *unanswered != (results.Drop{Reason: "too hard"}) {
			t.Errorf("round %d: saw %s, gave %v, error %v", s.round, seen, unanswered, err)
		}
	}
}

// mockTricert returns a program that passes as the job floor, and otherwise runs a script.
func mockTricert(t *testing.T, script string) string {
	needs.Unix(t, "sh for its mock")
	path := filepath.Join(t.TempDir(), "tricert")
	if err := os.WriteFile(path, []byte("#!/bin/sh\ntest $1 = bench && exit\n"+script), 0o777); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestAJobWhoseCheckerRejectsIsAWrongAnswer(t *testing.T) {
	for _, job := range []string{"components", "verify"} { // the second fails while it is prepared
		o := Options{Jobs: []string{job}, Families: []string{"torus"}, Sizes: []int{50}, Samples: 1, Time: ample}
		o.Program = mockTricert(t, "echo certificate rejected >&2; exit 1")
		run, err := runAndRead(t.Context(), t, o)
		if !errors.Is(err, ErrWrongAnswer) || !strings.Contains(err.Error(), "certificate rejected") || run.Drops != nil {
			t.Errorf("%s: error %v, drops %v", job, err, run.Drops)
		}
	}
}

func TestJobsHaveOneCoreUnlessTheyAskForAll(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux confines a process")
	}
	const allowed = "Cpus_allowed_list"
	log := filepath.Join(t.TempDir(), "log")
	all, threads := procValue("/proc/self/status", allowed), runtime.GOMAXPROCS(0)
	o := Options{Jobs: []string{"certify", "spqr-all-cores"}, Families: []string{"torus"}, Sizes: []int{50}, Samples: 2, Time: ample}
	o.Program = mockTricert(t, "echo $1 $(grep "+allowed+" /proc/self/status) >>"+shell.Quote(log))
	run, err := runAndRead(t.Context(), t, o)
	text, _ := os.ReadFile(log)
	onOne := regexp.MustCompile(`certify \S+ \d+\n`).FindAll(text, -1)
	if err != nil || len(onOne) != 2 || strings.Count(string(text), "spqr "+allowed+": "+all+"\n") != 2 {
		t.Errorf("error %v; of the cores %s, the jobs had:\n%s", err, all, text)
	}
	if !run.Solvers[1].OneCore || run.Solvers[2].OneCore {
		t.Errorf("the jobs are noted as %v", run.Solvers)
	}
	if procValue("/proc/self/status", allowed) != all || runtime.GOMAXPROCS(0) != threads {
		t.Error("the process has not got its cores back")
	}
}

func TestInterruptedRunKeepsItsResults(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	run, err := runAndRead(ctx, t, Options{
		Families: []string{"torus"}, Sizes: []int{50, 100}, Solvers: []string{"tsin"}, Samples: 1, Time: ample,
		Progress: func(step string, _ float64) {
			if strings.Contains(step, "100 edges") {
				cancel()
			}
		},
	})
	if !errors.Is(err, context.Canceled) || run.End != nil || len(run.Samples) != 2 {
		t.Errorf("error %v, end %v, samples %v", err, run.End, run.Samples)
	}
}

// One call on this graph would take minutes, and no smaller size warns of it.
func TestQuadraticSolverIsDroppedBeforeItStarts(t *testing.T) {
	run, err := runAndRead(t.Context(), t, Options{
		Families: []string{"mader"}, Sizes: []int{300_000}, Questions: []string{"components"}, Solvers: []string{"naive"}, Samples: 1, Time: time.Second,
	})
	if err != nil || len(run.Drops) != 1 || run.Drops[0].Solver != "naive" || len(run.Samples) != 1 {
		t.Errorf("error %v, drops %v, samples %v", err, run.Drops, run.Samples)
	}
}

func TestWrongAnswersAreNotRecorded(t *testing.T) {
	twoTriples := testgraph.Of(4, 0, 1, 0, 1, 0, 1, 2, 3, 2, 3, 2, 3)
	for want, c := range map[string]struct {
		*question.Question
		question.Answer
	}{
		"the answer is yes":        {question.Edge, question.Answer{Yes: true}},
		"0 and 2 are put together": {question.Components, question.Answer{Labels: []int32{0, 0, 0, 0}}},
		"0 and 1 are kept apart":   {question.Components, question.Answer{Labels: []int32{0, 1, 2, 2}}},
		ErrWrongAnswer.Error():     {question.Edge, question.Answer{Proof: new(cert.TooSmall)}}, // the right answer, unproven
		"certificate for vertices": {question.Vertex, question.Answer{Proof: new(cert.Fans)}},
	} {
		var file strings.Builder
		s := newSampler(&run{out: results.NewWriter(&file, results.Header{})}, "")
		s.current, s.graph, s.referee = new(input), twoTriples, judge.Referee{Question: c.Question}
		b := &benchmark{subject: new(subject), input: s.current}
		b.Answers, b.Solve = c.Question, func(*graph.Graph) measure.Outcome { return measure.Outcome{Answer: c.Answer} }
		_, _, err := s.sample(t.Context(), b)
		if !errors.Is(err, ErrWrongAnswer) || c.Answer.Proof == nil && !strings.Contains(err.Error(), want) || strings.Contains(file.String(), "Benchmark") {
			t.Errorf("%s: error %v, file %s", want, err, &file)
		}
	}
}

func TestBadOptionsLeaveOldResultsAlone(t *testing.T) {
	path := filepath.Join(t.TempDir(), results.FileName)
	if err := os.WriteFile(path, []byte("old"), 0o666); err != nil {
		t.Fatal(err)
	}
	for want, o := range map[string]Options{
		`"nope"`:            {Families: []string{"nope"}},
		"named twice":       {Families: []string{"torus", "torus"}},
		"a size of 0":       {Sizes: []int{0}},
		"negative":          {Samples: -1},
		`question "x"`:      {Questions: []string{"x"}},
		`no solver "tsin"`:  {Questions: []string{"edge"}, Solvers: []string{"tsin"}},
		"is empty":          {Exec: []string{""}},
		`no job "x"`:        {Jobs: []string{"x"}, Program: "tricert"},
		"jobs need":         {Jobs: []string{"all"}},
		"no-such-benchstat": {Benchstat: "no-such-benchstat"},
		"batch mode":        {Batch: true},
		"two graphs":        {Graphs: []Graph{{Name: "g"}, {Name: "g"}}},
	} {
		if err := Run(t.Context(), path, o); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
	if data, _ := os.ReadFile(path); string(data) != "old" {
		t.Errorf("the file now holds %q", data)
	}
}

func TestPeakIsResidentMemory(t *testing.T) {
	const size = 32 << 20
	peak, known := clock{}.firstCall(peakFrom, func() {
		touched := mem.Make[byte](size)
		for i := 0; i < size; i += 4096 {
			touched[i] = 1
		}
		mem.Release(&touched)
	})[results.Peak]
	_, resetErr := os.Stat("/proc/self/clear_refs")
	if known != (runtime.GOOS == "linux" && resetErr == nil) || known && peak < size*3/4 {
		t.Errorf("peak %v, known %v", peak, known)
	}
}

// BenchmarkSolvers has the same names below it as "tricert bench" gives. Select
// with, for instance, -bench 'Solvers/Edge/graph=mader'.
func BenchmarkSolvers(b *testing.B) {
	for _, familyName := range []string{"mader", "necklace", "greedy-worst"} {
		for _, size := range []int{1000, 100_000} {
			family, err := gen.Lookup(familyName)
			if err != nil {
				b.Fatal(err)
			}
			instance, err := family.Generate(size, 1)
			if err != nil {
				b.Fatal(err)
			}
			for _, s := range measure.Subjects() {
				if !s.Slow || s.Claim == results.Quadratic && size <= 1000 {
					runBenchmark(b, results.GraphID{Graph: familyName, Size: size}, instance.Graph, s)
				}
			}
		}
	}
}

func runBenchmark(b *testing.B, id results.GraphID, g *graph.Graph, s measure.Subject) {
	g = s.Pose(g)
	b.Run(results.Name{SolverID: s.SolverID, GraphID: id, Stage: results.Solve}.String(), func(b *testing.B) {
		b.ReportAllocs()
		var outcome measure.Outcome
		for b.Loop() {
			outcome = s.Solve(g)
		}
		for unit, value := range outcome.Figures() {
			b.ReportMetric(value, string(unit))
		}
	})
	if !s.Reference {
		return
	}
	b.Run(results.Name{SolverID: s.SolverID, GraphID: id, Stage: results.Check}.String(), func(b *testing.B) {
		b.ReportAllocs()
		certificate := s.Solve(g).Proof
		for b.Loop() {
			if err := check.Certificate(g, certificate); err != nil {
				b.Fatal(err)
			}
		}
	})
}
