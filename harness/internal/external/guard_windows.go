package external

import (
	"fmt"
	"os"
	"os/exec"
	"syscall"
	"unsafe"

	"golang.org/x/sys/windows"
)

// A guard sees to it that no child outlives this process. Programs run in a job
// object, whose members Windows kills when its last handle closes.
type guard struct{ job windows.Handle }

var resumeProcess = windows.NewLazySystemDLL("ntdll.dll").NewProc("NtResumeProcess")

func newGuard() (*guard, error) {
	job, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return nil, err
	}
	g := &guard{job}
	var limits windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION
	limits.BasicLimitInformation.LimitFlags = windows.JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE
	_, err = windows.SetInformationJobObject(job, windows.JobObjectExtendedLimitInformation,
		uintptr(unsafe.Pointer(&limits)), uint32(unsafe.Sizeof(limits)))
	if err != nil {
		g.close()
		return nil, err
	}
	return g, nil
}

func (*guard) command(p Program) (*exec.Cmd, error) {
	cmd, line := exec.Command("cmd.exe"), `cmd.exe /d /s /c "`+p.Command+`"`
	if len(p.Args) > 0 {
		cmd, line = exec.Command(p.Args[0], p.Args[1:]...), ""
	}
	cmd.SysProcAttr = &syscall.SysProcAttr{CmdLine: line, CreationFlags: windows.CREATE_SUSPENDED | windows.CREATE_NEW_PROCESS_GROUP}
	return cmd, nil
}

// peak is not known here.
func peak(*os.ProcessState) int64 { return 0 }

// start lets cmd run only once it is in the job, so that its children are too.
func (g *guard) start(cmd *exec.Cmd, _ Program) (*os.Process, error) {
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	err := g.adopt(cmd.Process.Pid)
	if err != nil {
		_ = cmd.Process.Kill() // the first error is the one to report
		_ = cmd.Wait()
	}
	return cmd.Process, err
}

func (g *guard) adopt(pid int) error {
	const access = windows.PROCESS_SET_QUOTA | windows.PROCESS_TERMINATE | windows.PROCESS_SUSPEND_RESUME
	process, err := windows.OpenProcess(access, false, uint32(pid))
	if err != nil {
		return err
	}
	defer func() { _ = windows.CloseHandle(process) }()
	if err := windows.AssignProcessToJobObject(g.job, process); err != nil {
		return err
	}
	if status, _, _ := resumeProcess.Call(uintptr(process)); status != 0 {
		return fmt.Errorf("resuming the process: %w", windows.NTStatus(status))
	}
	return nil
}

// kill ends the running program and all that it started.
func (g *guard) kill(int) { _ = windows.TerminateJobObject(g.job, 1) }

func (*guard) forget() {}

func (g *guard) close() { _ = windows.CloseHandle(g.job) }

// notStarted reports whether a command is unknown: to cmd.exe, or to a batch file
// that passes its error level on.
func notStarted(command string, status int, stderr string) bool {
	return status == 9009 || unknownToCmd(command, status, stderr)
}

func describeExit(state *os.ProcessState) string { return state.String() }
