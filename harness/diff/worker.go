package diff

import (
	"context"
	"slices"
	"time"

	"github.com/tricert/tricert/harness/internal/campaign"
	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/harness/internal/judge"
)

// An outcome is the result of a batch. It keeps no graph but those that failed.
type outcome struct {
	number int
	after  position
	end    error

	tested int64
	untested
	lacks    cases.Traits     // of a program's one graph, if it was right on every question
	tallies  []campaign.Tally // by solver
	yes      []int64          // by solver
	failures []failed
	// stalled says that a Go solver hangs, and is the one failure.
	stalled bool
	// err is why the batch was given up. Nothing else of it counts then.
	err error
}

// failed is the first failure of its sort in a batch.
type failed struct {
	judge.Failure
	on    cases.Case
	index int64
	count int64
	// again is known only if a finding calls for that.
	again campaign.Retrial
}

// A sort is all that decides which finding a failure belongs to.
type sort struct {
	judge.Class
	traits cases.Traits
	again  campaign.Retrial
}

func (f failed) sort() sort { return sort{f.Class, f.Traits, f.again} }

// work tests batches until there are no more, or the search has ended.
func (c *runner) work(all, search context.Context, batches <-chan *batch, outcomes chan<- *outcome) {
	j, err := judge.New(c.solvers)
	if err != nil {
		outcomes <- &outcome{err: err}
		return
	}
	defer j.Close()
	for search.Err() == nil {
		var b *batch
		select {
		case b = <-batches:
		case <-search.Done():
		}
		if b == nil {
			return
		}
		var o *outcome
		if stall := j.Supervise(judge.Timeout(c.Timeout), func() { o = c.test(all, search, j, b) }); stall != nil {
			outcomes <- c.stalled(b, stall)
			return
		}
		outcomes <- o
	}
}

func (c *runner) newOutcome(b *batch) *outcome {
	n := len(c.solvers)
	return &outcome{
		number: b.number, after: b.after, end: b.end, untested: b.untested,
		tallies: make([]campaign.Tally, n), yes: make([]int64, n),
	}
}

func (c *runner) test(all, search context.Context, j *judge.Judge, b *batch) *outcome {
	o := c.newOutcome(b)
	for _, it := range b.items {
		t := trial{runner: c, ctx: all, judge: j}
		if c.Timeout == 0 && cases.Size(it.Graph) > cases.Tiny { // being slow on it is no finding
			t.ctx = search
		}
		verdict, err := t.put(it.Case)
		for try := 1; try <= c.Retries && err == nil && len(verdict.Failures) == 0; try++ {
			j.Refresh(try)
			verdict, err = t.put(it.Case)
		}
		if err != nil {
			return &outcome{err: err}
		}
		o.count(it, verdict)
		allRight := len(verdict.Failures) == 0 && it.LeftOut == nil && verdict.Outcomes[len(c.solvers)-1].Judged
		if c.programs != nil && allRight {
			o.lacks = it.traits.Lacks()
		}
		for _, f := range slices.Clone(verdict.Failures) {
			o.add(t.examine(failed{Failure: f, on: it.Case, index: it.index, count: 1}))
		}
		if len(o.failures) > 0 && t.ctx.Err() != nil { // they may not have been examined
			return &outcome{err: t.ctx.Err()}
		}
		if c.pacer != nil {
			c.pacer.charge(it.ticket, cases.Size(it.Graph), t.cost)
		}
	}
	return o
}

// A trial is all the work on one case.
type trial struct {
	*runner
	ctx   context.Context
	judge *judge.Judge
	cost  time.Duration
}

func (t *trial) put(c cases.Case) (*judge.Verdict, error) {
	verdict, err := t.judge.Test(t.ctx, c)
	if err == nil {
		t.cost += verdict.Work
	}
	return verdict, err
}

// retry puts the question of f about c, and returns the failure of its solver, if any.
func (t *trial) retry(f failed, c cases.Case) (again judge.Failure, fails bool) {
	c.LeftOut = nil
	for _, s := range t.solvers {
		if s.Question.Name != f.Question {
			c.LeftOut = append(c.LeftOut, s.Question.Name)
		}
	}
	if verdict, err := t.put(c); err == nil {
		for _, again := range verdict.Failures {
			if again.Solver == f.Solver {
				return again, true
			}
		}
	}
	return again, false
}

// examine learns what keeps a failure from being put down to the wrong finding.
func (t *trial) examine(f failed) failed {
	if f.Solver == judge.ExternalName && t.keeps.Load() {
		t.judge.Restart()
		afresh, fails := t.retry(f, f.on)
		if !fails {
			f.again = campaign.Leftover
			return f
		}
		f.Failure = afresh
	}
	if f.Traits&cases.Loops != 0 { // they change no answer, so it is plain whether they matter
		d := graphedit.Of(f.on.Graph)
		d.DropLoops()
		without := cases.Case{Graph: d.Graph(), Origin: f.on.Place() + ", less its loops", Known: f.on.Known}
		if t.filter.Admits(without.Graph) {
			if again, fails := t.retry(f, without); fails && again.Class == f.Class {
				f.Failure, f.on = again, without
			}
		}
	}
	if _, hasFlakyTwin := t.flaky.Load(f.Class); hasFlakyTwin && t.isSteady(f) {
		f.again = campaign.Steady
	}
	return f
}

// isSteady reports whether f comes again time after time.
func (t *trial) isSteady(f failed) bool {
	const tries = 12
	for try := 1; try <= tries; try++ {
		t.judge.Refresh(try)
		if again, fails := t.retry(f, f.on); !fails || again.Class != f.Class {
			return false
		}
	}
	return true
}

func (o *outcome) count(it item, verdict *judge.Verdict) {
	o.tested++
	for i, result := range verdict.Outcomes {
		if result.Judged {
			o.tallies[i].Add(campaign.Tally{Cases: 1, Largest: it.Graph.NumEdges()})
		}
		if result.Yes {
			o.yes[i]++
		}
	}
}

func (o *outcome) add(f failed) {
	if at := slices.IndexFunc(o.failures, func(old failed) bool { return old.sort() == f.sort() }); at >= 0 {
		o.failures[at].count++
	} else {
		o.failures = append(o.failures, f)
	}
}

func (c *runner) stalled(b *batch, stall *judge.Stall) *outcome {
	it := b.items[max(0, slices.IndexFunc(b.items, func(it item) bool { return it.Graph == stall.Graph }))]
	it.Graph = stall.Graph // which may be a case without its loops
	o := c.newOutcome(b)
	o.stalled, o.failures = true, []failed{{Failure: stall.Failure, on: it.Case, index: it.index, count: 1}}
	return o
}
