package external

import (
	"bytes"
	"fmt"
	"os"
	"strconv"
	"time"

	"golang.org/x/sys/unix"
)

// members returns the processes of a session.
func members(session int) (pids []int) {
	proc, err := os.Open("/proc")
	if err != nil {
		return nil
	}
	defer closeAll(proc)
	names, _ := proc.Readdirnames(0) // those read so far are still of use
	for _, name := range names {
		pid, err := strconv.Atoi(name)
		if err != nil {
			continue
		}
		if sid, err := unix.Getsid(pid); err == nil && sid == session {
			pids = append(pids, pid)
		}
	}
	return pids
}

// killSession kills the process groups of a session. Wrappers such as
// timeout(1) move to a group of their own, but stay in the session.
func killSession(session int) {
	for _, pid := range members(session) {
		if group, err := unix.Getpgid(pid); err == nil && group > 1 {
			_ = unix.Kill(-group, unix.SIGKILL) // fails if it has just gone
		}
	}
}

// activity returns the processor time of some processes, with that of the children
// that they have waited for, and whether any wants a processor now.
func activity(pids []int) (cpu time.Duration, runnable bool) {
	const (
		firstTime, times = 11, 4                 // the fields of proc_pid_stat(5), counted from the state
		tick             = 10 * time.Millisecond // their unit, on every architecture
	)
	for _, pid := range pids {
		stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid)) // empty if it has just gone
		fields := bytes.Fields(stat[bytes.LastIndexByte(stat, ')')+1:])
		if len(fields) < firstTime+times {
			continue
		}
		runnable = runnable || fields[0][0] == 'R'
		for _, field := range fields[firstTime : firstTime+times] {
			ticks, _ := strconv.Atoi(string(field))
			cpu += time.Duration(ticks) * tick
		}
	}
	return cpu, runnable
}
