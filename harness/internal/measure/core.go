package measure

import "time"

// AllCores is the choice for [Confine] that lifts it again.
const AllCores = -1

// An Account is how a process has spent its time so far, by the books of the
// system's scheduler. It is empty where the system does not tell.
type Account struct {
	ran    time.Duration         // on a core, by all threads
	waited map[int]time.Duration // for a core, by each thread
}

// OwnTime returns how much of elapsed, a span between two accounts of a process, was
// not spent in waiting for a core. So sleep counts, and other work on the machine
// does not.
//
// The accounts enclose a little more than the span. So the time that the process ran
// may be too high, and is capped at the span. The time that it waited may be too high
// as well, so the result is never less than the time that it ran.
func OwnTime(elapsed time.Duration, before, after Account) time.Duration {
	ran := after.ran - before.ran
	if ran <= 0 {
		return elapsed
	}
	if len(after.waited) == 0 {
		return min(elapsed, ran)
	}
	var waited time.Duration
	for thread, total := range after.waited {
		waited = max(waited, total-before.waited[thread]) // one thread does the work
	}
	return min(elapsed, max(ran, elapsed-waited))
}
