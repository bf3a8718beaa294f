package diff

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/tricert/tricert/harness/internal/campaign"
	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/finding"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/internal/base/atomicfile"
	"github.com/tricert/tricert/internal/question"
)

const (
	// defaultWork is the budget of a run that is given no limit. Its settings hold
	// defaultTime, which is how long that takes on two idle cores.
	defaultWork        = 16 * time.Second
	defaultTime        = 8 * time.Second
	defaultMaxFindings = 20
)

// Run tests solvers as the options say. A finding is no error, and nor is the end of
// ctx: see [Result.NumFindings] and [Result.Incomplete]. If the run fails after it
// has begun, say on a bad line of input, the result so far comes with the error.
//
// The same configuration gives the same cases, counts and findings with any
// number of threads, as far as no limit on time cuts it short. Run leaves nothing
// running, but for a built-in solver that hangs.
func Run(ctx context.Context, options Options) (*Result, error) {
	c, err := newRunner(options)
	if err != nil {
		return nil, err
	}
	if c.Out != "" {
		if err := atomicfile.CheckDir(filepath.Join(c.Out, "findings")); err != nil {
			return nil, err
		}
	}
	if err := c.resume(); err != nil {
		return nil, err
	}
	if c.shard().End == campaign.OutOfTime {
		return &Result{*c.report}, nil
	}
	started, err := c.run(ctx)
	if !started {
		return nil, err
	}
	c.report.Sort()
	return &Result{*c.report}, err
}

// A runner is the state of one run. Its report covers a prefix of the shard's
// cases exactly, so it can be saved at any time.
type runner struct {
	Options
	solvers  []judge.Solver
	programs map[string]*judge.Program // by question; nil without Exec
	filter   cases.Filter
	plan     *cases.Plan // nil with Inputs
	pacer    *pacer      // nil unless the graphs are endless, and so must be chosen from
	report   *campaign.Report

	futile    map[sort][]int        // the known findings that investigations have come to
	shrinking map[int]time.Duration // the work spent on each finding
	attempts  map[int]int           // to better each finding from a far smaller graph
	flaky     sync.Map              // the classes that have a flaky finding
	keeps     atomic.Bool           // whether a program is known to keep things from graph to graph

	timer    *time.Timer // ends the search; nil unless the wall clock does
	deadline time.Time   // of the timer
	began    time.Time   // as if there had been no interruption
	saved    time.Time
}

func newRunner(options Options) (*runner, error) {
	err := options.validate()
	if err != nil {
		return nil, err
	}
	c := &runner{Options: options, futile: map[sort][]int{}, shrinking: map[int]time.Duration{}, attempts: map[int]int{}}
	questions, err := c.questions()
	if err != nil {
		return nil, err
	}
	if c.solvers, err = judge.Roster(questions, c.Solvers, c.Exec == "" && len(c.Solvers) == 0); err != nil {
		return nil, err
	}
	restrictions := c.settings().Restrictions
	if c.Exec != "" {
		c.addPrograms(questions)
		if c.MinVertices >= 0 { // or else it is refused
			fewest := slices.MinFunc(questions, func(a, b *question.Question) int { return a.MinVertices - b.MinVertices })
			restrictions.MinVertices = max(c.MinVertices, fewest.MinVertices)
		}
	}
	if c.filter, err = cases.NewFilter(restrictions); err != nil {
		return nil, err
	}
	if c.Inputs == nil {
		if c.plan, err = cases.NewPlan(c.Seed, c.Sources, c.Families, c.filter, questions...); err != nil {
			return nil, err
		}
		c.plan.Builtin = c.Exec == ""
		if c.Cases == 0 && c.plan.Len() == math.MaxInt64 {
			c.pacer = newPacer()
		}
		if c.pacer != nil && c.Time == 0 {
			c.Time, c.pacer.budget = defaultTime, defaultWork
		}
	}
	c.Shards = max(c.Shards, 1)
	c.Threads = cmp.Or(c.Threads, runtime.GOMAXPROCS(0))
	c.MaxFindings = cmp.Or(c.MaxFindings, defaultMaxFindings)
	c.ShrinkTime = cmp.Or(c.ShrinkTime, finding.DefaultShrinkTime)
	c.report = campaign.New(c.settings(), c.Shard, c.solvers)
	return c, nil
}

// addPrograms puts the program behind the built-in solvers of each question. It is told
// its question when it starts, so each has processes of its own.
func (c *runner) addPrograms(questions []*question.Question) {
	builtin := c.solvers
	c.solvers, c.programs = nil, map[string]*judge.Program{}
	for _, q := range questions {
		for _, s := range builtin {
			if s.Question == q {
				c.solvers = append(c.solvers, s)
			}
		}
		program := &judge.Program{Question: q, Command: c.Exec, Batch: c.Batch, Certificate: c.Certificate, Timeout: judge.Timeout(c.Timeout)}
		c.solvers, c.programs[q.Name] = append(c.solvers, program.Solver()), program
	}
}

func (o *Options) settings() campaign.Settings {
	return campaign.Settings{
		Seed: o.Seed, Shards: o.Shards, Cases: o.Cases, Time: o.Time, Files: o.Inputs != nil, Presplit: o.Presplit,
		Sources: o.Sources, Families: o.Families,
		Restrictions: cases.Restrictions{
			Only: o.Only, VertexLimit: o.VertexLimit, EdgeLimit: o.EdgeLimit, MinVertices: o.MinVertices, MinEdges: o.MinEdges,
			MaxWeight: o.MaxWeight,
		},
		Exec: o.Exec, Batch: o.Batch, Certificate: o.Certificate, Answer: o.Answer, Timeout: o.Timeout, Retries: o.Retries,
		Fractions: o.Fractions,
	}
}

// questions returns those that are to be asked.
func (o *Options) questions() ([]*question.Question, error) {
	usual := question.Tested()
	if o.Exec != "" {
		usual = []*question.Question{question.Default}
	}
	questions, err := question.Choose(o.Questions, usual, o.K, o.Answer)
	if err != nil || !o.Fractions {
		return questions, err
	}
	if !slices.ContainsFunc(questions, func(q *question.Question) bool { return q.Input.Weighted }) {
		return nil, errors.New("--fractions needs a question with weights")
	}
	for i, q := range questions {
		questions[i] = q.InFractions()
	}
	return questions, nil
}

func (c *runner) shard() *campaign.Shard { return &c.report.Shards[0] }

func (c *runner) notef(format string, args ...any) {
	if c.Note != nil {
		c.Note(fmt.Sprintf(format, args...))
	}
}

// save brings the report up to date, and stores it if it is to be stored.
func (c *runner) save() error {
	c.saved = time.Now()
	c.shard().Elapsed = c.saved.Sub(c.began)
	for i, s := range c.solvers {
		if s.External {
			c.report.Solvers[i].Add(campaign.Tally{SlowAt: c.programs[s.Question.Name].SlowAt()})
			c.shard().Starting = c.programs[s.Question.Name].Starting()
		}
	}
	if c.pacer != nil {
		c.shard().Work = c.pacer.used()
	}
	if !c.Checkpoint {
		return nil
	}
	if err := os.MkdirAll(c.Out, 0o777); err != nil {
		return err
	}
	sorted := *c.report // the runner knows findings by their places
	sorted.Findings = slices.Clone(sorted.Findings)
	sorted.Sort()
	return finding.WriteJSON(c.statePath(), &sorted)
}
