package measure

import (
	"fmt"
	"os"
	"strconv"
	"sync"
	"time"

	"golang.org/x/sys/unix"
)

// allowedCores returns the cores that this process may use. It asks only once, since
// the process may go on to confine itself.
var allowedCores = sync.OnceValue(func() (cores []int) {
	var allowed unix.CPUSet
	_ = unix.SchedGetaffinity(0, &allowed) // or the set stays empty
	for core := 0; len(cores) < allowed.Count(); core++ {
		if allowed.IsSet(core) {
			cores = append(cores, core)
		}
	}
	return cores
})

// Confine keeps a process, and those that it starts from now on, on one core. That is
// the nth of the allowed ones, counted round and round. A refusal by the system only
// makes times noisier, so it is reported and is no error.
func Confine(pid, nth int) (confined bool) {
	var chosen unix.CPUSet
	for i, core := range allowedCores() {
		if nth == AllCores || i == nth%len(allowedCores()) {
			chosen.Set(core)
		}
	}
	for _, thread := range threads(pid) {
		confined = unix.SchedSetaffinity(thread, &chosen) == nil || confined
	}
	return confined
}

// ReadAccount returns what the scheduler has booked for a running process.
func ReadAccount(pid int) Account {
	const scheduled = 2
	cpuClock := int32(^pid<<3 | scheduled) // as clock_getcpuclockid(3) makes it
	var t unix.Timespec
	if unix.ClockGettime(cpuClock, &t) != nil {
		return Account{}
	}
	a := Account{time.Duration(t.Nano()), map[int]time.Duration{}}
	for _, thread := range threads(pid) {
		text, _ := os.ReadFile(fmt.Sprintf("/proc/%d/task/%d/schedstat", pid, thread))
		var ran, waited time.Duration
		_, err := fmt.Sscan(string(text), &ran, &waited)
		if err == nil && ran > 0 { // a kernel that keeps no statistics writes zeros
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
