package bench

import (
	"runtime"
	"runtime/debug"
	"time"

	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/internal/base/results"
)

const (
	// sampleTime is how long a sample should last. A faster call is repeated.
	sampleTime = time.Millisecond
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

// A stopwatch takes the samples of one function.
type stopwatch struct {
	calls  int           // that make a sample
	warmUp bool          // whether an untimed sample goes before each
	cost   time.Duration // of the last sample, with its preparation
}

// time returns one sample. The first also holds the memory figures of a single
// call.
func (w *stopwatch) time(edges int, f func()) results.Figures {
	cold := edges >= coldFrom
	figures := results.Figures{}
	if w.calls == 0 {
		start := time.Now()
		figures = firstCall(edges, f)
		w.calls, w.cost = 1, time.Since(start)
		if w.warmUp = !cold && figures[results.Time] < float64(longCall); !w.warmUp {
			return figures
		}
		runtime.GC()
		// The upper bound is for clocks too coarse to have seen the call.
		w.calls = min(max(1, int(float64(sampleTime)/measure.Time(1, f))), 1000)
	}
	start := time.Now()
	if w.warmUp {
		runtime.GC()
		measure.Time(w.calls, f)
	}
	if cold {
		debug.FreeOSMemory()
	} else {
		runtime.GC()
	}
	figures[results.Time] = measure.Time(w.calls, f)
	w.cost = time.Since(start)
	return figures
}

// firstCall starts without free pages if it is to measure the peak.
func firstCall(edges int, f func()) results.Figures {
	if edges < peakFrom {
		return measure.Once(f)
	}
	debug.FreeOSMemory()
	peak := watchPeak()
	figures := measure.Once(f)
	if bytes, known := peak(); known {
		figures[results.Peak] = bytes
	}
	return figures
}
