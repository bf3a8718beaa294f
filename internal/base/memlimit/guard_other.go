//go:build !linux

package memlimit

import "os"

// ReclaimStderr does nothing on this system.
func ReclaimStderr() {}

// Forward does nothing on this system.
func Forward(os.Signal) {}

// Guard does nothing on this system.
func Guard(int64) error { return nil }

// Expect does nothing on this system.
func Expect(int64) {}
