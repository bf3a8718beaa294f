package memlimit

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"strconv"
	"sync/atomic"
	"syscall"

	"github.com/tricert/tricert/internal/base/interrupt"
)

// The child's descriptor 2, where the runtime writes, leads to its parent. The
// real standard error has the number in this variable.
const stderrVariable = "TRICERT_STDERR"

var (
	enabled bool
	parent  *os.File                   // set in a child
	child   atomic.Pointer[os.Process] // set in a parent
)

// Enable declares that this program may be run again with the same arguments, which
// a test binary may not. It gives a child the real standard error as [os.Stderr], so
// main calls it first.
func Enable() {
	enabled = true
	if fd, err := strconv.Atoi(os.Getenv(stderrVariable)); err == nil {
		parent = os.Stderr
		os.Stderr = os.NewFile(uintptr(fd), parent.Name())
	}
}

// Room returns about how many bytes this process may use.
func Room() int64 { return tightest().room() }

// Forward passes a signal on to the child, if there is one, so that it can clean up.
// Forward then never returns: [Guard] ends the process when the child has ended.
func Forward(s os.Signal) {
	if p := child.Load(); p != nil && p.Signal(s) == nil {
		select {}
	}
}

// Guard is called before a job that may need about so many bytes, or 0 if that
// is unknown. It returns nil if this process is to do the job. Otherwise a child
// has done it, and Guard exits with its status or returns a [*Shortage].
func Guard(need int64) error {
	if !enabled || parent != nil {
		return nil
	}
	l := tightest()
	if l.isAmpleFor(need) {
		return nil
	}
	said, end := runChild()
	if end == nil {
		return nil // no guard is better than no job
	}
	expected := regexp.MustCompile(`(?m)^expect (\d+)\n`)
	for _, line := range expected.FindAllSubmatch(said, -1) {
		need, _ = strconv.ParseInt(string(line[1]), 10, 64) // the last holds
	}
	status, _ := end.Sys().(syscall.WaitStatus)
	if l.ended(end, status, said) {
		return &Shortage{Need: l.cost(need), Limit: l.bytes, Cause: l.cause}
	}
	_, _ = os.Stderr.Write(expected.ReplaceAll(said, nil))
	if status.Signaled() {
		os.Exit(interrupt.Status(status.Signal()))
	}
	os.Exit(status.ExitStatus())
	return nil
}

// ended reports whether it was l that ended a child, which said so much.
func (l limit) ended(end *os.ProcessState, status syscall.WaitStatus, said []byte) bool {
	usage, measured := end.SysUsage().(*syscall.Rusage)
	if measured && status.Signal() == syscall.SIGKILL {
		// The kernel gives no reason. It is taken for memory if the child had half of all.
		return float64(usage.Maxrss)*1024 > float64(l.bytes)/2
	}
	signs := `out of memory|(?i:cannot allocate memory)|pthread_create failed|failed to create new OS thread`
	if l.addresses { // the collector does not test all its own allocations; a fault of ours is a panic instead
		signs += `|(?m:^SIGSEGV: )`
	}
	if narrow { // the runtime panics at an array that is larger than the address space
		signs += `|(makeslice|growslice): (len|cap) out of range`
	}
	return !end.Success() && regexp.MustCompile(signs).Match(said)
}

// Expect gives a better guess at the bytes that the job needs.
func Expect(need int64) {
	if parent != nil {
		_, _ = fmt.Fprintln(parent, "expect", need)
	}
}

// runChild runs this program again, and returns what it wrote to descriptor 2
// and how it ended, or nil if it did not start.
func runChild() (said []byte, end *os.ProcessState) {
	stderr, err := syscall.Dup(2) // stays open across exec, and displaces no descriptor of the user's
	if err != nil {
		return nil, nil
	}
	defer func() { _ = syscall.Close(stderr) }()
	var output bytes.Buffer
	cmd := &exec.Cmd{
		Path: "/proc/self/exe", Args: os.Args, Env: append(os.Environ(), stderrVariable+"="+strconv.Itoa(stderr)),
		Stdin: os.Stdin, Stdout: os.Stdout, Stderr: &output,
		SysProcAttr: &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL},
	}
	runtime.LockOSThread() // the child is killed when the thread that started it ends
	defer runtime.UnlockOSThread()
	if cmd.Start() != nil {
		return nil, nil
	}
	child.Store(cmd.Process)
	_ = cmd.Wait() // the state tells all
	return output.Bytes(), cmd.ProcessState
}
