package diff

import (
	"context"
	"time"
)

// overtime is how long solvers may go on with a large graph after the time is up.
const overtime = 1500 * time.Millisecond

// A clock holds the three moments at which work ends, each no later than the next.
type clock struct {
	starting context.Context // no batch is begun
	slow     context.Context // no solver is awaited on a graph that it may be slow on
	all      context.Context // nothing is awaited

	timers   [2]*time.Timer // of the first two; nil if time is not limited
	deadline time.Time
	// allowance is how much more of the time may go to shrinking.
	allowance time.Duration
}

// newClock returns the clock of a run that has the given time, or any if that is 0.
func newClock(all context.Context, began time.Time, limit time.Duration) *clock {
	c := &clock{starting: all, slow: all, all: all, deadline: began.Add(limit), allowance: limit / 4}
	if limit > 0 {
		for i, moment := range []*context.Context{&c.starting, &c.slow} {
			ctx, cancel := context.WithCancel(all)
			*moment, c.timers[i] = ctx, time.AfterFunc(time.Until(c.deadline)+time.Duration(i)*overtime, cancel)
		}
	}
	return c
}

// shrinking runs work, and stops the clock for as much of it as goes beyond the
// allowance. Otherwise one finding could take the time in which another is found.
func (c *clock) shrinking(work func()) time.Duration {
	start := time.Now()
	running := c.stop()
	work()
	took := time.Since(start)
	if c.allowance -= took; c.allowance < 0 {
		c.deadline, c.allowance = c.deadline.Add(-c.allowance), 0
	}
	for i, timer := range c.timers {
		if running[i] {
			timer.Reset(time.Until(c.deadline) + time.Duration(i)*overtime)
		}
	}
	return took
}

func (c *clock) stop() (wasRunning [2]bool) {
	for i, timer := range c.timers {
		wasRunning[i] = timer != nil && timer.Stop()
	}
	return wasRunning
}
