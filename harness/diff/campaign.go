package diff

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"github.com/tricert/tricert/harness/internal/campaign"
	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/finding"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/internal/base/english"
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

// A campaign is the state of one run. Its report covers a prefix of the shard's
// cases exactly, so it can be saved at any time.
type runner struct {
	Options
	solvers []judge.Solver
	program *judge.Program // nil without Exec
	filter  cases.Filter
	plan    *cases.Plan // nil with Inputs
	report  *campaign.Report

	began time.Time // as if there had been no interruption
	saved time.Time
}

func newRunner(options Options) (*runner, error) {
	err := options.validate()
	if err != nil {
		return nil, err
	}
	c := &runner{Options: options}
	if err := c.enterSolvers(); err != nil {
		return nil, err
	}
	if c.filter, err = cases.NewFilter(c.Only, c.VertexLimit, c.EdgeLimit); err != nil {
		return nil, err
	}
	if c.Inputs == nil {
		if c.plan, err = cases.NewPlan(c.Seed, c.Sources, c.Families, c.filter); err != nil {
			return nil, err
		}
		if c.Time == 0 && c.Cases == 0 && c.plan.Len() == math.MaxInt64 {
			c.Time = defaultTime
		}
	}
	c.Shards = max(c.Shards, 1)
	c.Threads = cmp.Or(c.Threads, runtime.GOMAXPROCS(0))
	c.MaxFindings = cmp.Or(c.MaxFindings, defaultMaxFindings)
	c.ShrinkTime = cmp.Or(c.ShrinkTime, finding.DefaultShrinkTime)
	c.report = campaign.New(campaign.Settings{
		Seed: c.Seed, Shards: c.Shards, Cases: c.Cases, Time: c.Time, Files: c.Inputs != nil, Presplit: c.Presplit,
		Sources: c.Sources, Families: c.Families, Only: c.Only, VertexLimit: c.VertexLimit, EdgeLimit: c.EdgeLimit,
		Exec: c.Exec, Batch: c.Batch, Certificate: c.Certificate, Timeout: c.Timeout,
	}, c.Shard, c.solvers)
	return c, nil
}

func (c *runner) enterSolvers() error {
	questions, err := question.Select(c.Questions)
	if err != nil {
		return err
	} else if c.Exec != "" && len(c.Questions) == 0 {
		questions = []*question.Question{question.Default}
	}
	if c.solvers, err = judge.Roster(questions, c.Solvers, c.Exec == "" && len(c.Solvers) == 0); err != nil || c.Exec == "" {
		return err
	}
	c.program = &judge.Program{
		Question: questions[0], Command: c.Exec, Batch: c.Batch, Certificate: c.Certificate, Timeout: judge.Timeout(c.Timeout),
	}
	c.solvers = append(c.solvers, c.program.Solver())
	return nil
}

func (c *runner) shard() *campaign.Shard { return &c.report.Shards[0] }

func (c *runner) statePath() string {
	return filepath.Join(c.Out, campaign.FileName(c.Shard, c.Shards))
}

func (c *runner) notef(format string, args ...any) {
	if c.Note != nil {
		c.Note(fmt.Sprintf(format, args...))
	}
}

// resume takes up the stored state, if there is one. A finished shard stands,
// so that a job engine may simply run all of them again. A finished run that is
// no shard starts over: its user has mended the solver, and wants to know.
func (c *runner) resume() error {
	if !c.Checkpoint || c.Fresh {
		return nil
	}
	stored, err := campaign.Load(c.statePath())
	if errors.Is(err, fs.ErrNotExist) || err == nil && c.Shards == 1 && stored.Shards[0].End != campaign.Unfinished {
		return nil
	} else if err != nil {
		return fmt.Errorf("%w; --fresh starts over", err)
	}
	if err := campaign.Differences(stored.Settings, c.report.Settings); err != nil {
		return c.cannotResume(err)
	}
	if len(stored.Shards) != 1 || stored.Shards[0].Index != c.Shard {
		return c.cannotResume(errors.New("it is of another shard"))
	}
	c.report = stored
	c.notef("resuming from %s, after %s; --fresh starts over", c.statePath(), english.Count(int(stored.Cases), "graph"))
	return nil
}

func (c *runner) cannotResume(cause error) error {
	return fmt.Errorf("%s is the state of another campaign: %w; use another --out, or --fresh to start over", c.statePath(), cause)
}

// save brings the report up to date, and stores it if it is to be stored.
func (c *runner) save() error {
	c.saved = time.Now()
	c.shard().Elapsed = c.saved.Sub(c.began)
	if c.program != nil {
		c.report.Solvers[len(c.solvers)-1].Add(campaign.Tally{SlowAt: c.program.SlowAt()})
	}
	if !c.Checkpoint {
		return nil
	}
	if err := os.MkdirAll(c.Out, 0o777); err != nil {
		return err
	}
	return finding.WriteJSON(c.statePath(), c.report)
}

// record counts failures, and makes a finding of the first of each class.
func (c *runner) record(ctx context.Context, f failed) error {
	if group := c.report.Group(f.Class); group != nil {
		group.Count += f.count
		return nil
	}
	c.notef("%s, %s: %s on case %s; shrinking", f.Solver, f.Question, f.Symptom, english.Number(int(f.index+1)))
	in := finding.Investigator{Solvers: c.solvers, Filter: c.filter, Timeout: judge.Timeout(c.Timeout), ShrinkTime: c.ShrinkTime}
	evidence := in.Investigate(ctx, f.on, f.index, f.Failure)
	var err error
	if c.Out != "" {
		err = evidence.Save(filepath.Join(c.Out, "findings"), c.replayFlags(f.Solver))
	}
	c.report.Findings = append(c.report.Findings, campaign.Group{Finding: evidence.Finding, Count: f.count})
	return err
}

// replayFlags returns the flags that run one solver as this campaign does.
func (c *runner) replayFlags(solver string) []string {
	flags := []string{"--solver", solver}
	if solver == judge.ExternalName {
		flags = []string{"--exec", c.Exec}
		if c.Batch {
			flags = append(flags, "--batch")
		}
		if c.Certificate {
			flags = append(flags, "--certificate")
		}
	}
	for _, name := range c.Only {
		flags = append(flags, "--only", name)
	}
	if c.Timeout > 0 {
		flags = append(flags, "--timeout", c.Timeout.String())
	}
	return flags
}
