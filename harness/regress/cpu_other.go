//go:build !linux

package regress

import "time"

// processClock returns 0: only Linux tells the CPU time of a running process.
func processClock(int) time.Duration { return 0 }
