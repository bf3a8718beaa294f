//go:build unix

package external

import (
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"syscall"
)

// A guard sees to it that no child outlives this process.
//
// Each program leads a session of its own, which is killed as a whole. For the
// case that this process dies without a chance to do so, a watchdog shell reads
// session ids from a pipe and kills the last one when the pipe closes. The
// program's shell reports its id itself, and holds the pipe open until it has,
// so there is no moment at which it runs unknown to the watchdog.
type guard struct {
	watchdog *exec.Cmd
	pipe     *os.File
}

const (
	shell = "/bin/sh"
	// pkill reaches the session's other process groups, where it is installed.
	// The watchdog outlasts the signals by which a whole job is asked to stop.
	watchdogScript = `trap '' HUP INT TERM; last=; while read -r id; do last=$id; done
[ -z "$last" ] || { kill -s KILL -- "-$last"; pkill -KILL -s "$last"; }`
	// If the watchdog has just been killed, the program must not die of SIGPIPE for it.
	reportSession = `trap '' PIPE; echo $$ >&3 2>&-; trap - PIPE; exec 3>&-; `
)

func newGuard() (*guard, error) {
	r, w, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer closeAll(r)
	watchdog := exec.Command(shell, "-c", watchdogScript)
	watchdog.Stdin = r
	watchdog.SysProcAttr = &syscall.SysProcAttr{Setsid: true} // out of reach of Ctrl-C
	if err := watchdog.Start(); err != nil {
		closeAll(w)
		return nil, err
	}
	return &guard{watchdog, w}, nil
}

// command returns the command that starts p, after replacing a watchdog that was killed.
func (g *guard) command(p Program) (*exec.Cmd, error) {
	if _, err := g.pipe.WriteString("\n"); err != nil {
		replacement, err := newGuard()
		if err != nil {
			return nil, err
		}
		g.close()
		*g = *replacement
	}
	cmd := exec.Command(shell, "-c", reportSession+p.Command)
	if len(p.Args) > 0 {
		cmd = exec.Command(shell, append([]string{"-c", reportSession + `exec "$@"`, shell}, p.Args...)...)
	}
	cmd.ExtraFiles = []*os.File{g.pipe}
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	return cmd, nil
}

// start starts cmd, and returns the process to wait for.
func (*guard) start(cmd *exec.Cmd, p Program) (*os.Process, error) {
	if p.Metered && !p.Batch && knowsPeak() {
		return startMetered(cmd, p)
	}
	err := cmd.Start()
	return cmd.Process, err
}

// peak returns the most resident bytes that an ended process, or a child of it, had. It is
// 0 if that is not known.
func peak(state *os.ProcessState) int64 {
	if !knowsPeak() {
		return 0
	}
	most := int64(state.SysUsage().(*syscall.Rusage).Maxrss) //nolint:unconvert // it has 32 bits on some systems
	if runtime.GOOS == "darwin" {
		return most
	}
	return most << 10
}

// kill ends all processes of a session.
func (*guard) kill(session int) {
	_ = syscall.Kill(-session, syscall.SIGKILL) // fails if all are gone
	killSession(session)
}

// forget tells the watchdog that the last session is over: its id may be reused.
func (g *guard) forget() { _, _ = g.pipe.WriteString("\n") }

func (g *guard) close() {
	closeAll(g.pipe)
	_ = g.watchdog.Wait() // it has nothing left to kill
}

// notStarted reports whether status is the shell's for a command that it cannot
// find or cannot execute.
func notStarted(_ string, status int, _ string) bool { return status == 126 || status == 127 }

// describeExit names the signal that ended a program, whether it hit the shell
// itself or the shell passed it on as a status above 128.
func describeExit(state *os.ProcessState) string {
	const lastClassicSignal = 31
	if signal := state.ExitCode() - 128; signal > 0 && signal <= lastClassicSignal {
		return fmt.Sprintf("signal: %v", syscall.Signal(signal))
	}
	if status, ok := state.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		return fmt.Sprintf("signal: %v", status.Signal())
	}
	return state.String()
}
