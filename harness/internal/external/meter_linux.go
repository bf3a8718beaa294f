package external

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"sync"
	"syscall"
	"unsafe"

	"golang.org/x/sys/unix"
)

// Linux starts the peak memory of a child at that of its parent, and we hold large
// graphs. So a program that is to be measured is forked by a shell, which is small.
// The shell exits at once, and we adopt the orphan, which lets us wait for it and learn
// what it used. It holds still until then, or the shell might be the one to see it end.
//
// Descriptor 4 is a socket to us: the orphan's id comes in, and the word to go is sent.
// Descriptor 5 keeps the input, which a job in the background would lose.
const launchScript = reportSession + `exec 5<&0; { read -r _ <&4 && exec "$@" 4>&-; } <&5 5<&- & echo $! >&4`

// adopting guards the right to adopt orphans, which is one flag for the whole process.
var adopting sync.Mutex

// knowsPeak reports whether we may adopt orphans. Emulators and some sandboxes forbid it.
// A program then runs as our own child, and its peak memory is not known.
var knowsPeak = sync.OnceValue(func() bool {
	adopting.Lock()
	defer adopting.Unlock()
	flag, ok := subreaper()
	return ok && unix.Prctl(unix.PR_SET_CHILD_SUBREAPER, flag, 0, 0, 0) == nil
})

// subreaper returns the flag that says whether this process adopts orphans.
func subreaper() (flag uintptr, ok bool) {
	var value int32
	_, _, errno := syscall.Syscall(unix.SYS_PRCTL, unix.PR_GET_CHILD_SUBREAPER, uintptr(unsafe.Pointer(&value)), 0)
	return uintptr(value), errno == 0
}

// startMetered starts p by way of cmd, and returns the process that is p.
func startMetered(cmd *exec.Cmd, p Program) (*os.Process, error) {
	sockets, err := unix.Socketpair(unix.AF_UNIX, unix.SOCK_STREAM|unix.SOCK_CLOEXEC, 0)
	if err != nil {
		return nil, err
	}
	ours, theirs := os.NewFile(uintptr(sockets[0]), "meter"), os.NewFile(uintptr(sockets[1]), "meter")
	defer closeAll(ours)
	if len(p.Args) == 0 {
		p.Args = []string{shell, "-c", p.Command}
	}
	cmd.Args = slices.Concat([]string{shell, "-c", launchScript, shell}, p.Args)
	cmd.ExtraFiles = append(cmd.ExtraFiles, theirs)
	err = runAdopting(cmd)
	closeAll(theirs)
	if err != nil {
		return nil, err
	}
	var pid int
	if _, err := fmt.Fscanln(ours, &pid); err != nil {
		return nil, err
	}
	_, _ = ours.WriteString("\n") // if the orphan has been killed, waiting for it tells
	return os.FindProcess(pid)
}

// runAdopting runs cmd, and makes the children that it leaves behind our own.
func runAdopting(cmd *exec.Cmd) error {
	adopting.Lock()
	defer adopting.Unlock()
	before, _ := subreaper()
	if err := unix.Prctl(unix.PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0); err != nil {
		return err
	}
	err := cmd.Run()
	return errors.Join(err, unix.Prctl(unix.PR_SET_CHILD_SUBREAPER, before, 0, 0, 0))
}
