package bench

import (
	"os"
	"runtime"
	"runtime/debug"
	"time"

	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/internal/base/results"
)

const (
	// sampleTime is how long a sample should last. A faster call is repeated.
	sampleTime = time.Millisecond
	// precision is how many times its greatest error a sample must last.
	precision = 20
	// longCall is the time from which a call needs no warming up.
	longCall = 100 * time.Millisecond
	// coldFrom is the number of edges from which each sample starts without free
	// pages, as a new process does. Solvers hand the pages of large arrays back,
	// so otherwise each would pay for the habits of the one before. On smaller
	// graphs a warm-up maps the pages, which would take longer than solving.
	coldFrom = 400_000
	// peakFrom is the number of edges from which peak memory is measured. Below
	// it, the kernel's count of resident memory is too coarse.
	peakFrom = 50_000
)

// A sample is the mean figures of some calls.
type sample struct {
	calls int
	results.Figures
}

func (s sample) time() time.Duration { return time.Duration(s.Figures[results.Time]) }

// A clock knows how finely it ticks, which on Windows is about a millisecond.
type clock struct {
	now  func() time.Time
	tick time.Duration
	// omitsWaiting takes out the time in which other work had the core.
	omitsWaiting bool
}

// account returns the books of this process, or empty ones if waiting is to count.
func (c clock) account() measure.Account {
	if !c.omitsWaiting {
		return measure.Account{}
	}
	return measure.ReadAccount(os.Getpid())
}

func newClock(now func() time.Time) clock {
	c := clock{now: now, tick: time.Hour}
	for range 5 { // the least of several, since the process may be put aside in one
		start := c.nextTick()
		c.tick = min(c.tick, c.nextTick().Sub(start))
	}
	return c
}

// nextTick returns the time as soon as it changes.
func (c clock) nextTick() time.Time {
	for before := c.now(); ; {
		if now := c.now(); now.After(before) {
			return now
		}
	}
}

// sample calls f until its mean time is known. It starts on a tick, and stops
// with the first call to end after another. So it errs by less than a tick and
// by less than a call, and enough of either make that error small.
func (c clock) sample(f func()) sample {
	opening := c.account()
	start := c.nextTick()
	var previous time.Duration
	for calls := 1; ; calls++ {
		f()
		elapsed := c.now().Sub(start)
		ticked := elapsed > previous
		precise := calls >= precision || elapsed >= precision*c.tick
		if ticked && precise && elapsed >= sampleTime {
			own := measure.OwnTime(elapsed, opening, c.account())
			return sample{calls, results.Figures{results.Time: max(1, float64(own)/float64(calls))}}
		}
		previous = elapsed
	}
}

// A stopwatch takes the samples of one function.
type stopwatch struct {
	started bool
	warmUp  bool // whether an untimed sample goes before each
}

// time returns one sample. The first also holds the memory figures of a single
// call.
func (w *stopwatch) time(c clock, edges int, f func()) sample {
	cold := edges >= coldFrom
	figures := results.Figures{}
	if !w.started {
		figures = c.firstCall(edges, f)
		took := time.Duration(figures[results.Time])
		w.started = true
		w.warmUp = !cold && took < longCall
		if !w.warmUp && took >= precision*c.tick { // that call is as good as a second would be
			return sample{1, figures}
		}
	}
	if w.warmUp {
		c.sample(f)
	}
	if cold {
		debug.FreeOSMemory()
	} else {
		runtime.GC()
	}
	timed := c.sample(f)
	figures[results.Time] = timed.Figures[results.Time]
	return sample{timed.calls, figures}
}

// firstCall returns the time and the memory figures of one call. It starts without free
// pages if it is to measure the peak.
func (c clock) firstCall(edges int, f func()) results.Figures {
	addPeak := func(results.Figures) {}
	if edges >= peakFrom {
		debug.FreeOSMemory()
		addPeak = watchPeak()
	}
	opening := c.account()
	figures := measure.Once(f)
	figures[results.Time] = float64(measure.OwnTime(time.Duration(figures[results.Time]), opening, c.account()))
	addPeak(figures)
	return figures
}
