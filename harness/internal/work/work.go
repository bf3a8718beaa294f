// Package work measures effort in a way that other load on the machine does not change.
//
// Work is processor time. A budget of it buys the same search on a busy machine as on
// an idle one, only later. But a program may sleep, or have a server do its work, so
// each stretch of time also counts for a small share of its length. That share is what
// bounds a budget on the wall clock.
package work

import (
	"runtime"
	"time"
)

// Patience is how many times longer than its work something may last. It allows for
// ten busy processes on each core.
const Patience = 10

// Of returns the work of something that used the processor for cpu, and lasted elapsed.
func Of(cpu, elapsed time.Duration) time.Duration { return max(cpu, elapsed/Patience) }

// Do calls f, which must not wait for other goroutines, and returns its work.
func Do(f func()) time.Duration {
	runtime.LockOSThread() // the system counts by thread
	defer runtime.UnlockOSThread()
	before := threadTime()
	f()
	return threadTime() - before
}
