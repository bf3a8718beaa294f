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
	"github.com/tricert/tricert/harness/internal/judge"
)

// One goroutine cuts the cases into batches, workers test them, and the
// goroutine of Run commits their outcomes in the order of the cases. That order
// is what makes a run independent of its threads, and a checkpoint exact.

const saveEvery = 2 * time.Second

// errEnough ends a run that has found what it was to find, whose program gets
// nothing right, or that has lost a worker to a Go solver that hangs.
var errEnough = errors.New("enough findings")

// run searches until the run ends. If it could not begin, nothing was stored.
func (c *runner) run(ctx context.Context) (started bool, err error) {
	all, stop := context.WithCancel(ctx)
	search, endSearch := context.WithCancel(all) // graphs that are tiny are still awaited after it
	defer endSearch()
	var feeder sync.WaitGroup
	defer feeder.Wait()
	defer stop()

	batches, resumed := make(chan *batch), make(chan error, 1)
	s := &source{runner: c, ctx: search, batches: batches, open: new(batch)}
	stored := position{c.shard().Next, c.shard().Digest}
	feeder.Go(func() { s.feed(stored, resumed) })
	if err := <-resumed; err != nil {
		return false, err
	}
	c.began, c.shard().End = time.Now().Add(-c.shard().Elapsed), campaign.Unfinished
	if err := c.save(); err != nil { // to learn of an unwritable folder now
		return true, err
	}
	if c.Time > 0 && (c.pacer == nil || c.pacer.budget == 0) {
		c.deadline = c.began.Add(c.Time)
		c.timer = time.AfterFunc(time.Until(c.deadline), endSearch)
		defer c.timer.Stop()
	}

	outcomes := make(chan *outcome)
	var workers sync.WaitGroup
	for range c.Threads {
		workers.Go(func() { c.work(all, search, batches, outcomes) })
	}
	go func() {
		workers.Wait()
		close(outcomes)
	}()

	err = c.collect(ctx, outcomes)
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
	case err == nil || errors.Is(err, errSpent) || errors.Is(err, context.Canceled):
		c.shard().End, err = campaign.OutOfTime, nil
	}
	return true, errors.Join(err, c.save())
}

// pauseTimer stops the time of the search until resume is called.
func (c *runner) pauseTimer() (resume func()) {
	if c.timer == nil || !c.timer.Stop() {
		return func() {}
	}
	left := time.Until(c.deadline)
	return func() {
		c.deadline = time.Now().Add(left)
		c.timer.Reset(left)
	}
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
		}
		if o.err != nil {
			return o.err
		}
		waiting[o.number] = o
		for ; waiting[next] != nil && ctx.Err() == nil; next++ {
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
		err := c.commit(ctx, waiting[number])
		if err != nil && !errors.Is(err, io.EOF) { // with a gap, the cases are not complete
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
	for i, f := range o.failures {
		stands, err := c.record(ctx, f)
		if errors.Is(err, context.Canceled) {
			return err
		}
		if !stands {
			o.failures[i].count = 0
		}
		errs = append(errs, err)
	}
	c.count(o)
	if c.Progress != nil {
		c.Progress(c.report.Cases)
	}
	isNew := len(c.report.Findings) > known
	if isNew || time.Since(c.saved) >= saveEvery {
		errs = append(errs, c.save())
	}
	if err := errors.Join(errs...); err != nil {
		return err
	}
	enough := isNew && len(c.report.Findings) >= c.MaxFindings || len(o.failures) > 0 && c.report.Hopeless()
	if o.stalled || enough && o.end == nil {
		return errEnough
	}
	return o.end
}

func (c *runner) count(o *outcome) {
	r := c.report
	r.Cases += o.tested
	r.Excluded += o.excluded
	r.Passed += o.passed
	r.Skipped += o.skipped
	for _, trait := range o.lacks.Names() {
		r.CountLacking(trait, 1)
	}
	for i, s := range c.solvers {
		r.Solvers[i].Add(o.tallies[i])
		if judge.IsReference(c.solvers, i) && s.Question.Property != "" {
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
