// Package measure is what the benchmarks and the regression gate share, so that both
// mean the same by a benchmark's name and by its time.
//
// Two policies hold for all. Every call gets a fresh solver or checker, so that none
// profits from buffers that it kept. And two times that are to be compared are taken
// on one core, since the cores of a virtual machine can differ in speed by a third
// for seconds on end.
//
//	subjects.go  the built-in solvers of all questions, in one form
//	measure.go   the time and the allocations of a call
//	core.go      keeping to one core, and leaving out the time spent waiting for it
//	graphs.go    graphs on their way to a file or to another process
package measure

import (
	"runtime"
	"time"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// An Outcome is what one call returned.
type Outcome struct {
	question.Answer
	// Steps is zero for a solver that does not count them.
	Steps int64
}

// Figures returns those figures of o that depend on the graph alone.
func (o Outcome) Figures() results.Figures {
	figures := results.Figures{}
	if o.Steps > 0 {
		figures[results.Steps] = float64(o.Steps)
	}
	if o.Proof != nil {
		const bytesPerNumber = 4
		figures[results.Certificate] = bytesPerNumber * float64(cert.Size(o.Proof))
	}
	return figures
}

// Time returns the mean time of some calls of f, in nanoseconds. It is at least
// one, even where the clock is too coarse to see the calls.
func Time(calls int, f func()) float64 {
	start := time.Now()
	for range calls {
		f()
	}
	return max(1, float64(time.Since(start))/float64(calls))
}

// Once calls f and returns its time and what it allocated.
func Once(f func()) results.Figures {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	elapsed := Time(1, f)
	runtime.ReadMemStats(&after)
	return results.Figures{
		results.Time:        elapsed,
		results.Allocated:   float64(after.TotalAlloc - before.TotalAlloc),
		results.Allocations: float64(after.Mallocs - before.Mallocs),
	}
}

// Ballast returns memory to hold, and never touch, while small graphs are timed.
// The runtime gives back free pages beyond a tenth of its heap within a
// millisecond, and the page faults that follow can take longer than the call.
// With ballast it keeps them, and has no cause to collect during a sample.
func Ballast() []byte { return make([]byte, 128<<20) }
