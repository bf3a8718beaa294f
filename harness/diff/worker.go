package diff

import (
	"context"
	"slices"

	"github.com/tricert/tricert/harness/internal/campaign"
	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/judge"
)

// An outcome is the result of a batch. It keeps no graph but those that failed.
type outcome struct {
	number int
	after  position
	end    error

	tested, excluded int64
	tallies          []campaign.Tally // by solver
	yes              []int64          // by solver
	failures         []failed
	// stalled says that a Go solver hangs, and is the one failure.
	stalled bool
	// err is why the batch was given up. Nothing else of it counts then.
	err error
}

// failed is the first failure of its class in a batch.
type failed struct {
	judge.Failure
	on    cases.Case
	index int64
	count int64
}

// A schedule is the three moments at which work ends, each no later than the next.
type schedule struct {
	starting context.Context // no batch is begun
	slow     context.Context // no solver is awaited on a graph that it may be slow on
	all      context.Context // nothing is awaited
}

// work tests batches until there are no more to begin.
func (c *runner) work(until schedule, batches <-chan *batch, outcomes chan<- *outcome) {
	j, err := judge.New(c.solvers)
	if err != nil {
		outcomes <- &outcome{err: err}
		return
	}
	defer j.Close()
	for until.starting.Err() == nil {
		var b *batch
		select {
		case b = <-batches:
		case <-until.starting.Done():
		}
		if b == nil {
			return
		}
		var o *outcome
		if stall := j.Supervise(judge.Timeout(c.Timeout), func() { o = c.test(until, j, b) }); stall != nil {
			outcomes <- c.stalled(b, stall)
			return
		}
		outcomes <- o
	}
}

func (c *runner) newOutcome(b *batch) *outcome {
	n := len(c.solvers)
	return &outcome{number: b.number, after: b.after, end: b.end, tallies: make([]campaign.Tally, n), yes: make([]int64, n)}
}

func (c *runner) test(until schedule, j *judge.Judge, b *batch) *outcome {
	o := c.newOutcome(b)
	for i, one := range b.cases {
		if !c.filter.Admits(one.Graph) {
			o.excluded++
			continue
		}
		ctx := until.all
		if c.Timeout == 0 && judge.Size(one.Graph) > judge.Tiny {
			ctx = until.slow
		}
		verdict, err := j.Test(ctx, one)
		if err != nil {
			return &outcome{err: err}
		}
		o.count(one, b.indexes[i], verdict)
	}
	return o
}

func (o *outcome) count(c cases.Case, index int64, verdict *judge.Verdict) {
	o.tested++
	for i, result := range verdict.Outcomes {
		if result.Judged {
			o.tallies[i].Add(campaign.Tally{Cases: 1, Largest: c.Graph.NumEdges()})
		}
		if result.Yes {
			o.yes[i]++
		}
	}
	for _, f := range verdict.Failures {
		if at := slices.IndexFunc(o.failures, func(old failed) bool { return old.Class == f.Class }); at >= 0 {
			o.failures[at].count++
		} else {
			o.failures = append(o.failures, failed{f, c, index, 1})
		}
	}
}

func (c *runner) stalled(b *batch, stall *judge.Stall) *outcome {
	at := slices.IndexFunc(b.cases, func(one cases.Case) bool { return one.Graph == stall.Graph })
	o := c.newOutcome(b)
	o.stalled, o.failures = true, []failed{{stall.Failure, b.cases[at], b.indexes[at], 1}}
	return o
}
