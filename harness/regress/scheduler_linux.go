package regress

import (
	"fmt"
	"os"
	"strconv"
	"time"

	"golang.org/x/sys/unix"
)

// confine keeps a process on the nth of the cores that this one may use. A
// refusal only makes its times noisier.
func confine(pid, nth int) {
	var allowed, one unix.CPUSet
	if unix.SchedGetaffinity(0, &allowed) != nil {
		return
	}
	var cores []int
	for core := 0; len(cores) < allowed.Count(); core++ {
		if allowed.IsSet(core) {
			cores = append(cores, core)
		}
	}
	one.Set(cores[nth%len(cores)])
	for _, thread := range threads(pid) {
		_ = unix.SchedSetaffinity(thread, &one)
	}
}

// readAccount returns what the scheduler has booked for a running process.
func readAccount(pid int) account {
	const scheduled = 2 // the kind of clock that clock_getcpuclockid(3) gives
	var t unix.Timespec
	if unix.ClockGettime(int32(^pid<<3|scheduled), &t) != nil {
		return account{}
	}
	a := account{time.Duration(t.Nano()), map[int]time.Duration{}}
	for _, thread := range threads(pid) {
		text, _ := os.ReadFile(fmt.Sprintf("/proc/%d/task/%d/schedstat", pid, thread))
		var ran, waited time.Duration
		if _, err := fmt.Sscan(string(text), &ran, &waited); err == nil && ran > 0 {
			a.waited[thread] = waited
		}
	}
	return a
}

func threads(pid int) (ids []int) {
	entries, _ := os.ReadDir(fmt.Sprintf("/proc/%d/task", pid))
	for _, entry := range entries {
		if id, err := strconv.Atoi(entry.Name()); err == nil {
			ids = append(ids, id)
		}
	}
	return ids
}
