package regress

import (
	"time"

	"golang.org/x/sys/unix"
)

// processClock returns the CPU time that a running process has used, or 0.
func processClock(pid int) time.Duration {
	const scheduled = 2 // the kind of clock that clock_getcpuclockid(3) gives
	var t unix.Timespec
	if unix.ClockGettime(int32(^pid<<3|scheduled), &t) != nil {
		return 0
	}
	return time.Duration(t.Nano())
}
