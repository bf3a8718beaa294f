//go:build unix

package external

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"syscall"
	"time"
)

// The meter is a second copy of this executable, which starts the program and
// reports what that used. We cannot ask the system ourselves: Linux starts the
// peak memory of a child at that of its parent, and we hold large graphs.
const (
	meterFlag = "-tricert-meter"
	meterFD   = 4 // after the guard's pipe
)

// The meter takes over before main, so that any program and any test can be one.
func init() {
	if len(os.Args) > 2 && os.Args[1] == meterFlag {
		syscall.Exit(meter(os.Args[2:])) // at once, without the exit hooks of -race and -cover
	}
}

// attachMeter puts a meter between cmd and p, if p wants one, and returns the
// ends of the pipe for its reading.
func attachMeter(cmd *exec.Cmd, p Program) (r, w *os.File, err error) {
	if !p.Metered || p.Batch {
		return nil, nil, nil
	}
	self, selfErr := os.Executable()
	r, w, err = os.Pipe()
	if len(p.Args) == 0 {
		p.Args = []string{shell, "-c", p.Command}
	}
	cmd.Args = append(cmd.Args[:1], execArgs(append([]string{self, meterFlag}, p.Args...))...)
	cmd.ExtraFiles = append(cmd.ExtraFiles, w)
	return r, w, errors.Join(selfErr, err)
}

// meter runs a program, and returns its exit status as a shell would.
func meter(args []string) int {
	syscall.CloseOnExec(meterFD)
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
	start := time.Now()
	err := cmd.Run()
	state := cmd.ProcessState
	if state == nil {
		fmt.Fprintln(os.Stderr, err)
		return 127
	}
	usage := Usage{Elapsed: time.Since(start), CPU: state.UserTime() + state.SystemTime()}
	if r, ok := state.SysUsage().(*syscall.Rusage); ok {
		if usage.Peak = int64(r.Maxrss); runtime.GOOS != "darwin" { //nolint:unconvert // it has 32 bits on some systems
			usage.Peak <<= 10
		}
	}
	_ = json.NewEncoder(os.NewFile(meterFD, "meter")).Encode(usage) // a missing reading is reported
	if status, ok := state.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		return 128 + int(status.Signal())
	}
	return state.ExitCode()
}
