package diff

import (
	"context"
	"errors"
	"io"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/tricert/tricert/harness/internal/campaign"
)

// One goroutine cuts the cases into batches, workers test them, and the
// goroutine of Run commits their outcomes in the order of the cases. That order
// is what makes a run independent of its threads, and a checkpoint exact.

const saveEvery = 2 * time.Second

// errEnough ends a run that has found what it was to find, or has lost a worker
// to a Go solver that hangs.
var errEnough = errors.New("enough findings")

func (c *runner) run(ctx context.Context, s *source) error {
	c.began, c.shard().End = time.Now().Add(-c.shard().Elapsed), campaign.Unfinished
	if err := c.save(); err != nil { // to learn of an unwritable folder now
		s.close()
		return err
	}
	all, stop := context.WithCancel(ctx)
	defer stop()
	c.clock = newClock(all, c.began, c.Time)
	defer c.clock.stop()

	batches, outcomes := make(chan *batch), make(chan *outcome)
	go s.feed(batches, c.clock.starting.Done()) // not awaited: it may be blocked on its input
	var workers sync.WaitGroup
	for i := range c.Threads {
		workers.Go(func() {
			if i > 0 && c.Batch {
				c.program.AwaitStart()
			}
			c.work(batches, outcomes)
		})
	}
	go func() {
		workers.Wait()
		close(outcomes)
	}()

	err := c.collect(ctx, outcomes)
	stop()
	for range outcomes { // waits for the workers to end their programs
	}
	switch {
	case errors.Is(err, io.EOF):
		c.shard().End, err = campaign.Complete, nil
	case errors.Is(err, errEnough):
		c.shard().End, err = campaign.Enough, nil
	case ctx.Err() != nil:
		err = nil // an interrupt may have broken the input too
	case err == nil:
		c.shard().End = campaign.OutOfTime
	}
	return errors.Join(err, c.save())
}

// collect commits outcomes until one ends the run, which the error tells, or
// until the workers have stopped.
func (c *runner) collect(ctx context.Context, outcomes <-chan *outcome) error {
	waiting, next := map[int]*outcome{}, 0
	for o := range outcomes {
		if ctx.Err() != nil {
			return nil
		}
		if errors.Is(o.err, context.Canceled) { // the time is up
			continue
		} else if o.err != nil {
			return o.err
		}
		for waiting[o.number] = o; waiting[next] != nil && ctx.Err() == nil; next++ {
			if err := c.commit(ctx, waiting[next]); err != nil {
				return err
			}
			delete(waiting, next)
		}
	}
	if ctx.Err() != nil {
		return nil
	}
	// The time is up, and a large graph has left a gap. The run is not going to
	// be resumed, so what lies beyond the gap can count too.
	for _, number := range slices.Sorted(maps.Keys(waiting)) {
		if err := c.commit(ctx, waiting[number]); err != nil && !errors.Is(err, io.EOF) {
			return err
		}
	}
	return nil
}

// commit adds an outcome to the report. Its findings are on disk before any
// checkpoint moves past it, so a kill loses none: at worst they are found again.
func (c *runner) commit(ctx context.Context, o *outcome) error {
	known := len(c.report.Findings)
	var errs []error
	for _, f := range o.failures {
		errs = append(errs, c.record(ctx, f))
	}
	c.count(o)
	if c.Progress != nil {
		c.Progress(c.report.Cases)
	}
	isNew := len(c.report.Findings) > known
	if isNew || time.Since(c.saved) >= saveEvery {
		errs = append(errs, c.save())
	}
	switch err := errors.Join(errs...); {
	case err != nil:
		return err
	case o.stalled || o.end == nil && isNew && len(c.report.Findings) >= c.MaxFindings:
		return errEnough
	}
	return o.end
}

func (c *runner) count(o *outcome) {
	r := c.report
	r.Cases += o.tested
	r.Excluded += o.excluded
	r.Passed += o.passed
	if c.program != nil && o.tallies[len(c.solvers)-1].Cases > 0 {
		for _, trait := range o.lacks.Names() {
			r.CountLacking(trait, 1)
		}
	}
	for i, s := range c.solvers {
		r.Solvers[i].Add(o.tallies[i])
		if isReference := i == 0 || c.solvers[i-1].Question != s.Question; isReference && s.Question.Property != "" {
			r.Yes[s.Question.Name] += o.yes[i]
		}
		for _, f := range o.failures {
			if f.Question == s.Question.Name && f.Solver == s.Name {
				r.Solvers[i].Failed += f.count
			}
		}
	}
	if !o.stalled { // or the rest of its batch would be passed over on resuming
		c.shard().Next, c.shard().Digest = o.after.next, o.after.digest
	}
}
