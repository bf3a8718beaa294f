//go:build !linux

package work

import "time"

var began = time.Now()

// threadTime takes the calling thread to have been running all the time.
func threadTime() time.Duration { return time.Since(began) }
