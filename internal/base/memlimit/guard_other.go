//go:build !linux

package memlimit

// Guard does nothing on this system.
func Guard(int64) error { return nil }

// Expect does nothing on this system.
func Expect(int64) {}
