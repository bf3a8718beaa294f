// Package memlimit turns running out of memory into one line.
//
// A Go program cannot survive that: the runtime dumps its stacks, or the kernel
// kills it. A forecast would refuse some jobs that fit and pass some that do
// not. So where memory may be short, the program runs itself again as a child,
// and stays behind to say what happened. This is done on Linux only.
package memlimit

import "fmt"

// A Shortage is a job that did not fit.
type Shortage struct {
	Need, Limit int64  // in bytes; Need is a guess, or 0
	Cause       string // what sets the limit
}

func (s *Shortage) Error() string {
	if s.Need > s.Limit {
		return fmt.Sprintf("out of memory: this needs about %s, and the process may use %s (%s)", size(s.Need), size(s.Limit), s.Cause)
	}
	return fmt.Sprintf("out of memory: this needs more than the %s that the process may use (%s)", size(s.Limit), s.Cause)
}

func size(bytes int64) string {
	if bytes < 1<<30 {
		return fmt.Sprintf("%d MiB", bytes>>20)
	}
	return fmt.Sprintf("%.1f GiB", float64(bytes)/(1<<30))
}
