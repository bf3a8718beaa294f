//go:build !linux

package memlimit

import (
	"math"
	"os"
)

// Enable does nothing on this system.
func Enable() {}

// Room knows no limit on this system.
func Room() int64 { return math.MaxInt64 }

// Forward does nothing on this system.
func Forward(os.Signal) {}

// Guard does nothing on this system.
func Guard(int64) error { return nil }

// Expect does nothing on this system.
func Expect(int64) {}
