//go:build unix

package external

import (
	"fmt"
	"os"
	"os/exec"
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
	watchdogScript = `last=; while read -r id; do last=$id; done
[ -z "$last" ] || { kill -s KILL -- "-$last"; pkill -KILL -s "$last"; }`
	reportSession = `echo $$ >&3; exec 3>&-; `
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

func (g *guard) command(p Program) *exec.Cmd {
	cmd := exec.Command(shell, "-c", reportSession+p.Command)
	if len(p.Args) > 0 {
		cmd = exec.Command(shell, execArgs(p.Args)...)
	}
	cmd.ExtraFiles = []*os.File{g.pipe}
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	return cmd
}

// execArgs returns the arguments with which the shell turns into a program.
func execArgs(program []string) []string {
	return append([]string{"-c", reportSession + `exec "$@"`, shell}, program...)
}

func (*guard) start(cmd *exec.Cmd) error { return cmd.Start() }

// kill ends cmd and all that it started.
func (*guard) kill(cmd *exec.Cmd) {
	_ = syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) // fails if all are gone
	killSession(cmd.Process.Pid)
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
