package bench

import (
	"bytes"
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// A sampler does all that takes time, as the rounds ask for it. Tests have one whose
// clock is simulated.
type sampler interface {
	elapsed() time.Duration // since the run began
	beginRound(round int)
	// load gets the input of a group ready for the samples that follow.
	load(ctx context.Context, g *group) error
	// sample takes and records one, and returns the time of a call with its check, or
	// else why the subject has not answered. An error ends the run.
	sample(ctx context.Context, b *benchmark) (call time.Duration, unanswered *results.Drop, err error)
	// trial returns the time of an unrecorded call on a smaller graph of the family.
	trial(b *benchmark, size int) time.Duration
}

// A realSampler holds one graph at a time. It keeps the others on disk, since to make
// them again would take too long, and in memory they would change when the collector runs.
type realSampler struct {
	*run
	folder string
	start  time.Time
	clock  clock
	round  int

	current *input
	graph   *graph.Graph
	known   question.Known // by construction; only in the first round
	referee judge.Referee  // of the current group
	ballast []byte
}

func newSampler(r *run, folder string) *realSampler {
	s := &realSampler{run: r, folder: folder, start: time.Now(), clock: newClock(time.Now)}
	// What a program has waited for the core is not known. To be fair to it, a run with
	// programs leaves that in the time of the built-in solvers too.
	s.clock.omitsWaiting = len(r.Exec) == 0
	return s
}

func (s *realSampler) elapsed() time.Duration { return time.Since(s.start) }

// beginRound moves to the next core, so that no result is that of one core alone. A batch
// process would stay behind, and so starts anew.
func (s *realSampler) beginRound(round int) {
	s.round, s.current = round, nil
	measure.Confine(os.Getpid(), round)
	for _, subject := range s.subjects {
		if subject.runner != nil {
			subject.runner.Restart()
		}
	}
}

// path returns that of a file of the current input.
func (s *realSampler) path(ending string) string {
	return filepath.Join(s.folder, fmt.Sprint(s.current.number, ".", ending))
}

func (s *realSampler) load(ctx context.Context, g *group) (err error) {
	if s.current != g.input {
		s.current, s.graph, s.known, s.referee = g.input, nil, nil, judge.Referee{}
		if s.round == 1 {
			err = s.generate()
		} else {
			err = s.reload()
		}
		if err != nil {
			return err
		}
	}
	if s.graph.NumEdges() >= coldFrom {
		s.ballast = nil
	} else if s.ballast == nil {
		s.ballast = measure.Ballast()
	}
	s.referee = judge.Referee{Question: g.members[0].Answers, Known: s.known}
	return s.writeJobFiles(ctx, g)
}

// generate makes the current graph, notes it in the results, and saves it.
func (s *realSampler) generate() error {
	if given := s.current.given; given != nil {
		s.graph = given.Graph
	} else {
		instance, err := measure.Generate(s.current.GraphID, s.Seed)
		if err != nil {
			return err
		}
		s.graph, s.known = instance.Graph, question.Planted(instance)
	}
	note := measure.Describe(s.current.GraphID, s.graph)
	note.File = s.current.given != nil
	s.out.Note(results.Note{Graph: &note})
	var data bytes.Buffer
	_ = gob.NewEncoder(&data).Encode(measure.Pack(s.graph)) // it is plain data
	return os.WriteFile(s.path("gob"), data.Bytes(), 0o600)
}

// reload reads it into memory of its own, so that no round inherits the layout of another.
func (s *realSampler) reload() error {
	file, err := os.Open(s.path("gob"))
	if err != nil {
		return err
	}
	var packed measure.Packed
	if err := errors.Join(gob.NewDecoder(file).Decode(&packed), file.Close()); err != nil {
		return err
	}
	s.graph, err = packed.Unpack()
	return err
}

func (s *realSampler) trial(b *benchmark, size int) time.Duration {
	id := results.GraphID{Graph: b.Graph, Size: size}
	if b.given != nil {
		id.Graph = "mader" // stands in: it is 3-edge-connected, so that no solver stops early
	}
	instance, err := measure.Generate(id, s.Seed)
	if err != nil || !b.takes(instance.Graph) {
		return 0 // the family starts at a larger size
	}
	g := b.Pose(instance.Graph)
	return s.clock.sample(func() { b.Solve(g) }).time()
}

func (s *realSampler) sample(ctx context.Context, b *benchmark) (call time.Duration, unanswered *results.Drop, err error) {
	if ctx.Err() != nil {
		return 0, nil, ctx.Err()
	}
	call, err = s.timeAndJudge(ctx, b)
	if failure, ok := errors.AsType[*external.Failure](err); ok {
		exception, _ := external.Exception(failure.Stderr)
		reason := strings.TrimSuffix(fmt.Sprintf("%v: %s", failure, exception), ": ")
		return 0, &results.Drop{Reason: reason, Failed: failure.Symptom != external.Hang}, nil
	}
	if refused, ok := errors.AsType[refusal](err); ok {
		return 0, &results.Drop{Reason: refused.Error()}, nil
	}
	return call, nil, err
}

// A refusal says why a graph is not for a solver, which is no fault.
type refusal struct{ error }

// timeAndJudge times the subject, then the checker on its certificate, and has the answer
// judged. It records nothing of a wrong answer.
func (s *realSampler) timeAndJudge(ctx context.Context, b *benchmark) (call time.Duration, err error) {
	if !b.takes(s.graph) {
		return 0, refusal{errors.New("too few vertices for the question")}
	}
	g := b.Pose(s.graph)
	var solved, checked sample
	var answer question.Answer
	switch {
	case b.job != nil:
		solved, err = s.timeCommand(ctx, b.subject, b.job.args)
	case b.IsProgram():
		solved, answer, err = s.timeProgram(ctx, b, g)
	default:
		var outcome measure.Outcome
		solved = b.solving.time(s.clock, g.NumEdges(), func() { outcome = b.Solve(g) })
		answer = outcome.Answer
		if b.taken == 0 {
			maps.Copy(solved.Figures, outcome.Figures())
		}
	}
	if answer.Refusal != nil {
		return 0, refusal{answer.Refusal}
	}
	if err == nil && answer.Proof != nil {
		checked = b.checking.time(s.clock, g.NumEdges(), func() { err = s.wrong(b.subject, check.Certificate(g, answer.Proof)) })
	}
	isFirstAnswer := s.round == 1 && s.referee.Right.Proof == nil
	if err == nil && b.Answers != nil {
		s.referee.Graph = g
		err = s.wrong(b.subject, s.referee.Rule(answer))
	}
	if err != nil {
		return 0, err
	}
	if isFirstAnswer && b.Answers != nil {
		s.out.Note(results.Note{Answer: &results.Answer{GraphID: b.GraphID, Question: b.Question, Answer: b.Answers.Summary(s.referee.Right)}})
	}
	s.out.Sample(results.Name{SolverID: b.SolverID, GraphID: b.GraphID, Stage: results.Solve}, solved.calls, solved.Figures)
	if answer.Proof != nil {
		s.out.Sample(results.Name{SolverID: b.SolverID, GraphID: b.GraphID, Stage: results.Check}, checked.calls, checked.Figures)
	}
	return solved.time() + checked.time(), nil
}

// wrong blames a subject for a fault in its answer about the current graph, if there is one.
func (s *realSampler) wrong(who *subject, fault error) error {
	if fault == nil {
		return nil
	}
	name := "job " + who.SolverID.Solver
	if who.Answers != nil {
		name = who.Answers.Name + " solver " + who.SolverID.Solver
	}
	if who.Command != "" {
		name += fmt.Sprintf(" (%q)", who.Command)
	}
	origin := fmt.Sprintf("'tricert gen %s --edges %d --seed %d'", s.current.Graph, s.current.Size, s.Seed)
	if s.current.given != nil {
		origin = fmt.Sprintf("%q", s.current.Graph)
	}
	return fmt.Errorf("%s on %s: %w: %w", name, origin, ErrWrongAnswer, fault)
}
