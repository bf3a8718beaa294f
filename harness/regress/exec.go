package regress

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// ExecOptions say which two versions of a solver to compare, and on what.
type ExecOptions struct {
	// Exec and BaseExec are the shell commands of the new and the old version. They
	// read a graph and print an answer as docs/testing.md says.
	Exec, BaseExec string
	// Certificate is set if they print certificates.
	Certificate bool
	// Questions has only "components" if it is empty.
	Questions []string
	// K and Answer are as in package diff.
	K      int
	Answer string
	// Families names the graphs. If it is empty, each question has its own.
	Families []string
	// Edges lists their sizes. If it is empty, each family is measured at one size
	// that suits the speed of the programs.
	Edges []int
	// Log, if set, is told of each graph.
	Log io.Writer
}

// ladder lists the sizes that are tried until a run takes longEnough more than
// twice the quickest so far, so that starting the program is the lesser part.
var ladder = []int{250, 1000, 4000, 15_000, 60_000, 250_000, 1_000_000}

const longEnough = 100 * time.Millisecond

// CompareExec compares the time and the peak memory of two programs, and judges
// every answer. A failure of the new one counts as a regression. It needs
// neither git nor Go, and writes no file.
func CompareExec(ctx context.Context, o ExecOptions) (*Result, error) {
	questions, err := o.validate()
	if err != nil {
		return nil, err
	}
	r := &Result{against: fmt.Sprintf("%q", o.BaseExec)}
	for _, q := range questions {
		if err := o.compareOn(ctx, q, r); err != nil {
			return nil, err
		}
	}
	if len(r.measured)+len(r.failures) == 0 {
		return nil, fmt.Errorf("nothing was compared: %s", strings.Join(r.notes, " "))
	}
	if len(r.failures) > 0 && len(r.notes) > 0 {
		r.notes = append(r.notes, "If the programs are not meant for such graphs, choose others with --family and --edges.")
	}
	return r, nil
}

func (o ExecOptions) validate() ([]*question.Question, error) {
	if strings.TrimSpace(o.Exec) == "" || strings.TrimSpace(o.BaseExec) == "" {
		return nil, errors.New("comparing programs needs both --exec NEW and --base-exec OLD")
	}
	if slices.ContainsFunc(o.Edges, func(edges int) bool { return edges < 1 }) {
		return nil, errors.New("--edges must be at least 1")
	}
	for _, family := range o.Families {
		if _, err := gen.Lookup(family); err != nil {
			return nil, err
		}
	}
	if o.Certificate && o.Answer != "" {
		return nil, errors.New("a program prints a certificate or an --answer, not both")
	}
	return question.Choose(o.Questions, []*question.Question{question.Default}, o.K, o.Answer)
}

func (o ExecOptions) compareOn(ctx context.Context, q *question.Question, r *Result) error {
	d := duel{question: q, result: r, log: cmp.Or(o.Log, io.Discard)}
	for side, command := range [2]string{base: o.BaseExec, head: o.Exec} {
		program := judge.Program{Question: q, Command: command, Certificate: o.Certificate, Timeout: judge.Timeout(patience), Metered: true}
		instance, err := program.Solver().Start()
		if err != nil {
			return err
		}
		defer instance.Close()
		d.sides[side] = instance
	}
	families := o.Families
	if len(families) == 0 {
		families = familiesOf(q)
	}
	for _, family := range families {
		if len(o.Edges) == 0 {
			if err := d.fight(ctx, family, ladder); err != nil {
				return err
			}
		}
		for _, edges := range o.Edges {
			if err := d.fight(ctx, family, []int{edges}); err != nil {
				return err
			}
		}
	}
	return nil
}

// familiesOf returns the families of q, or those of the default if it has none.
func familiesOf(q *question.Question) []string {
	if len(q.Families) == 0 {
		return question.Default.Families
	}
	return q.Families
}

// A duel is two programs on one question.
type duel struct {
	question *question.Question
	sides    [2]judge.Instance
	result   *Result
	log      io.Writer
}

// A failure is a run that gave no answer, or a wrong one.
type failure struct {
	side int
	name
	cause error
}

func (f *failure) Error() string {
	return fmt.Sprintf("The %s program fails at %s on 'tricert gen %s --edges %d --seed %d': %s.",
		[2]string{base: "old", head: "new"}[f.side], f.Question, f.Graph, f.Size, seed, english.Visible(f.cause.Error()))
}

// fight races the programs on one graph of a family, and records their failures.
func (d *duel) fight(ctx context.Context, family string, sizes []int) error {
	benchmarks, err := d.climb(ctx, family, sizes)
	if err == nil && benchmarks != nil {
		_, _ = fmt.Fprintf(d.log, "timing %s on %s, %s\n", d.question.Name, family, english.Count(benchmarks[0].Size, "edge"))
		err = d.result.race(ctx, benchmarks, func() {})
	}
	return d.record(err)
}

// record returns err unless it is a failure. One of the old program is only
// noted: the new one may be what mends it.
func (d *duel) record(err error) error {
	f, failed := errors.AsType[*failure](err)
	switch {
	case !failed:
		return err
	case f.side == base:
		d.result.notes = append(d.result.notes, f.Error())
	default:
		d.result.failures = append(d.result.failures, f.Error())
	}
	return nil
}

// climb runs both programs on growing sizes, and returns the benchmark of the
// last that both have answered, if any.
func (d *duel) climb(ctx context.Context, family string, sizes []int) (last []benchmark, err error) {
	quickest := patience
	for _, size := range sizes {
		b, err := d.benchmark(results.GraphID{Graph: family, Size: size})
		if err != nil {
			return nil, err
		}
		long := true
		for try := 0; long && try < 2; try++ { // one long run may be the machine's doing
			old, oldErr := b.lap(ctx, base)
			if err := d.record(oldErr); err != nil {
				return nil, err
			}
			fresh, err := b.lap(ctx, head)
			if err != nil || oldErr != nil {
				return last, err
			}
			a, z := time.Duration(old[results.Time]), time.Duration(fresh[results.Time])
			quickest = min(quickest, a, z)
			long = max(a, z) > 2*quickest+longEnough
		}
		if last = []benchmark{b}; long {
			break
		}
	}
	return last, nil
}

// benchmark returns the judged run of each side on a graph.
func (d *duel) benchmark(id results.GraphID) (benchmark, error) {
	instance, err := generate(id)
	if err != nil {
		return benchmark{}, err
	}
	n := name{SolverID: results.SolverID{Question: d.question.Name, Solver: judge.ExternalName}, GraphID: id}
	referee := judge.Referee{Question: d.question, Graph: instance.Graph, Known: question.Planted(instance)}
	return benchmark{name: n, laps: 1, lap: func(ctx context.Context, side int) (results.Figures, error) {
		answer, err := d.sides[side].Solve(ctx, instance.Graph)
		if ctx.Err() != nil || errors.Is(err, external.ErrCannotRun) {
			return nil, cmp.Or(ctx.Err(), err)
		}
		if err == nil && answer.Proof != nil {
			err = check.Certificate(instance.Graph, answer.Proof)
		}
		if err == nil {
			err = referee.Rule(answer.Answer)
		}
		if err != nil {
			return nil, &failure{side, n, err}
		}
		return figuresOf(answer.Usage), nil
	}}, nil
}
