package regress

import "time"

// An account is how a process has spent its time so far. It is empty where the
// system does not tell.
type account struct {
	ran    time.Duration
	waited map[int]time.Duration // for a core, by thread
}

// accountOf is replaced by tests whose probes make up their times.
var accountOf = readAccount

// own returns how much of elapsed, a span between two accounts of a probe, was
// not spent in waiting for a core. So sleep counts, and other work on the machine
// does not. The accounts enclose more than the span, and each gives only a bound.
func own(elapsed time.Duration, before, after account) time.Duration {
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
