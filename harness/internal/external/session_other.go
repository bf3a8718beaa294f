//go:build !linux

package external

import (
	"os"
	"os/exec"
	"time"
)

// Without /proc, only the program's own process group is within reach, and what it
// has used is known only when it ends.

func members(int) []int { return nil }

func killSession(int) {} //nolint:unused // Windows has job objects

func activity([]int) (cpu time.Duration, runnable bool) { return 0, false }

// startMetered has nothing to arrange: the peak memory of a child is its own here.
func startMetered(cmd *exec.Cmd, _ Program) (*os.Process, error) {
	err := cmd.Start()
	return cmd.Process, err
}

func knowsPeak() bool { return true }
