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

	tested, excluded, passed int64
	lacks                    cases.Traits     // of a program's one graph
	tallies                  []campaign.Tally // by solver
	yes                      []int64          // by solver
	failures                 []failed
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

// work tests batches until there are no more to begin.
func (c *runner) work(batches <-chan *batch, outcomes chan<- *outcome) {
	j, err := judge.New(c.solvers)
	if err != nil {
		outcomes <- &outcome{err: err}
		return
	}
	defer j.Close()
	for c.clock.starting.Err() == nil {
		var b *batch
		select {
		case b = <-batches:
		case <-c.clock.starting.Done():
		}
		if b == nil {
			return
		}
		var o *outcome
		if stall := j.Supervise(judge.Timeout(c.Timeout), func() { o = c.test(j, b) }); stall != nil {
			outcomes <- c.stalled(b, stall)
			return
		}
		outcomes <- o
	}
}

func (c *runner) newOutcome(b *batch) *outcome {
	n := len(c.solvers)
	return &outcome{
		number: b.number, after: b.after, end: b.end, excluded: b.excluded, passed: b.passed,
		tallies: make([]campaign.Tally, n), yes: make([]int64, n),
	}
}

func (c *runner) test(j *judge.Judge, b *batch) *outcome {
	o := c.newOutcome(b)
	for _, it := range b.items {
		ctx, start, wasCold := c.clock.all, time.Now(), j.Cold()
		if c.Timeout == 0 && cases.Size(it.Graph) > cases.Tiny {
			ctx = c.clock.slow
		}
		first := ctx
		if it.traits&cases.Traits(c.hangs.Load()) != 0 && c.pacer != nil {
			first = judge.Hasty(ctx)
		}
		verdict, err := j.Test(first, it.Case)
		for try := 1; try <= c.Retries && err == nil && len(verdict.Failures) == 0; try++ {
			j.Refresh(try)
			verdict, err = j.Test(ctx, it.Case)
		}
		if err != nil {
			return &outcome{err: err}
		}
		o.count(it, verdict)
		for _, f := range slices.Clone(verdict.Failures) {
			o.add(c.examine(ctx, j, failed{Failure: f, on: it.Case, index: it.index, count: 1}))
		}
		if len(o.failures) > 0 && ctx.Err() != nil { // they may not have been examined
			return &outcome{err: ctx.Err()}
		}
		if c.pacer != nil {
			// The start of a batch process is the cost of the graph that ended the last.
			cost := time.Since(start)
			if wasCold && !j.Cold() {
				cost = max(0, cost-c.program.StartTime())
			} else if !wasCold && j.Cold() {
				cost += c.program.StartTime()
			}
			c.pacer.charge(it, cost)
		}
	}
	return o
}

// examine learns what keeps a failure from being put down to the wrong finding.
func (c *runner) examine(ctx context.Context, j *judge.Judge, f failed) failed {
	if f.Solver == judge.ExternalName && c.keeps.Load() {
		j.Restart()
		verdict, err := j.Test(ctx, f.on)
		if err != nil || len(verdict.Failures) == 0 {
			f.again = campaign.Leftover
			return f
		}
		f.Failure = verdict.Failures[len(verdict.Failures)-1] // the program is the last solver
	}
	if f.Traits&cases.Loops != 0 { // they change no answer, so it is plain whether they matter
		d := graphedit.Of(f.on.Graph)
		d.DropLoops()
		without := cases.Case{Graph: d.Graph(), Origin: f.on.Place() + ", less its loops", Known: f.on.Known}
		if c.filter.Admits(without.Graph) {
			if failure, fails := j.FailsAs(ctx, without, f.Class); fails {
				f.Failure, f.on = failure, without
			}
		}
	}
	const steadyTries = 12
	_, steady := c.flaky.Load(f.Class)
	for try := 1; try <= steadyTries && steady; try++ {
		j.Refresh(try)
		_, steady = j.FailsAs(ctx, f.on, f.Class)
	}
	if steady {
		f.again = campaign.Steady
	}
	return f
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
	o.lacks = it.traits.Lacks()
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
