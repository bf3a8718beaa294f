package diff

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"runtime"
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
	defaultTime        = 8 * time.Second
	defaultMaxFindings = 20
)

// Run tests solvers as the options say. A finding is no error, and nor is the end of
// ctx: see [Result.NumFindings] and [Result.Incomplete]. If the run fails after it
// has begun, say on a bad line of input, the result so far comes with the error.
//
// The same configuration gives the same cases, counts and findings with any
// number of threads, as far as no limit on time cuts it short.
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
	source, err := c.openSource()
	if err != nil {
		return nil, err
	}
	err = c.run(ctx, source)
	return &Result{*c.report}, err
}

// A runner is the state of one run. Its report covers a prefix of the shard's
// cases exactly, so it can be saved at any time.
type runner struct {
	Options
	solvers []judge.Solver
	program *judge.Program // nil without Exec
	filter  cases.Filter
	plan    *cases.Plan // nil with Inputs
	pacer   *pacer      // nil unless there is a limited time for endless graphs
	report  *campaign.Report

	futile    map[sort][]int        // the known findings that investigations have come to
	shrinking map[int]time.Duration // spent on each finding
	flaky     sync.Map              // the classes that have a flaky finding
	keeps     atomic.Bool           // whether a program is known to keep things from graph to graph
	hangs     atomic.Uint32         // the traits on which a program is known to hang
	clock     *clock

	began time.Time // as if there had been no interruption
	saved time.Time
}

func newRunner(options Options) (*runner, error) {
	err := options.validate()
	if err != nil {
		return nil, err
	}
	c := &runner{Options: options, futile: map[sort][]int{}, shrinking: map[int]time.Duration{}}
	questions, err := c.questions()
	if err != nil {
		return nil, err
	}
	if c.solvers, err = judge.Roster(questions, c.Solvers, c.Exec == "" && len(c.Solvers) == 0); err != nil {
		return nil, err
	}
	restrictions := c.settings().Restrictions
	if c.Exec != "" {
		c.program = &judge.Program{
			Question: questions[0], Command: c.Exec, Batch: c.Batch, Certificate: c.Certificate, Timeout: judge.Timeout(c.Timeout),
		}
		c.solvers = append(c.solvers, c.program.Solver())
		if c.MinVertices >= 0 {
			restrictions.MinVertices = max(c.MinVertices, questions[0].MinVertices)
		}
	}
	if c.filter, err = cases.NewFilter(restrictions); err != nil {
		return nil, err
	}
	if c.Inputs == nil {
		if c.plan, err = cases.NewPlan(c.Seed, c.Sources, c.Families, c.filter, questions...); err != nil {
			return nil, err
		}
		if c.Time == 0 && c.Cases == 0 && c.plan.Len() == math.MaxInt64 {
			c.Time = defaultTime
		}
		if c.Cases == 0 && c.plan.Len() == math.MaxInt64 {
			c.pacer = newPacer(c.Time)
		}
	}
	c.Shards = max(c.Shards, 1)
	c.Threads = cmp.Or(c.Threads, runtime.GOMAXPROCS(0))
	c.MaxFindings = cmp.Or(c.MaxFindings, defaultMaxFindings)
	c.ShrinkTime = cmp.Or(c.ShrinkTime, finding.DefaultShrinkTime)
	c.report = campaign.New(c.settings(), c.Shard, c.solvers)
	return c, nil
}

func (o *Options) settings() campaign.Settings {
	return campaign.Settings{
		Seed: o.Seed, Shards: o.Shards, Cases: o.Cases, Time: o.Time, Files: o.Inputs != nil, Presplit: o.Presplit,
		Sources: o.Sources, Families: o.Families,
		Restrictions: cases.Restrictions{
			Only: o.Only, VertexLimit: o.VertexLimit, EdgeLimit: o.EdgeLimit, MinVertices: o.MinVertices, MinEdges: o.MinEdges,
		},
		Exec: o.Exec, Batch: o.Batch, Certificate: o.Certificate, Answer: o.Answer, Timeout: o.Timeout, Retries: o.Retries,
	}
}

// questions returns those that are to be asked.
func (o *Options) questions() ([]*question.Question, error) {
	usual := question.Tested()
	if o.Exec != "" {
		usual = []*question.Question{question.Default}
	}
	return question.Choose(o.Questions, usual, o.K, o.Answer)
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
	if c.program != nil {
		c.report.Solvers[len(c.solvers)-1].Add(campaign.Tally{SlowAt: c.program.SlowAt()})
		c.shard().Starting = c.program.Starting()
	}
	if !c.Checkpoint {
		return nil
	}
	if err := os.MkdirAll(c.Out, 0o777); err != nil {
		return err
	}
	return finding.WriteJSON(c.statePath(), c.report)
}
