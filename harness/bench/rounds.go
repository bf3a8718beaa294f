package bench

import "time"

// The time goes by importance. The main entries take part in every round, and
// the others only in the full rounds, which are spread among them.
const (
	// leastRounds is what the main entries get before the others get a second,
	// and the others then get half as many. Six samples are the fewest that give a
	// 95% interval for a median.
	leastRounds = 12
	// A run takes up to 1/overtime more than its budget to have that many.
	overtime = 4
)

// rounds counts all rounds, and the full ones among them.
type rounds struct{ all, full int }

// A cost is the time of the main entries in a round, and of the others.
type cost struct{ main, others time.Duration }

func (r *run) costs() (c cost) {
	for _, s := range r.steps {
		loading := &c.others
		for _, e := range s.due(true) {
			if e.main {
				c.main, loading = c.main+e.cost, &c.main
			} else {
				c.others += e.cost
			}
		}
		*loading += s.loading
	}
	return c
}

func (c cost) between(from, to rounds) time.Duration {
	return c.main*time.Duration(to.all-from.all) + c.others*time.Duration(to.full-from.full)
}

// extra returns how long the run may overdraw for its least rounds. An external
// solver has a second for each call however short the budget, so that comes on top.
func (r *run) extra() time.Duration {
	extra := r.Time / overtime
	for _, s := range r.steps {
		for _, e := range s.due(true) {
			if e.runner != nil {
				extra += e.cost * leastRounds / 2
			}
		}
	}
	return extra
}

// plan returns how many rounds there can be in all, up to most, in the time that
// is left. Only the least number may use the extra time as well.
func (taken rounds) plan(c cost, left, extra time.Duration, most int) rounds {
	planned := taken
	// grow adds rounds, full or not, while they fit and there are fewer than goal.
	grow := func(goal rounds, limit time.Duration) {
		for planned.all < min(goal.all, most) || planned.full < goal.full {
			more := planned
			if planned.all < min(goal.all, most) {
				more.all++
			} else {
				more.full++
				more.all = max(more.all, taken.all+more.full-taken.full)
			}
			if more.all > most || c.between(taken, more) > limit {
				return
			}
			planned = more
		}
	}
	grow(rounds{leastRounds, leastRounds / 2}, left+extra)
	for full := planned.full + 1; full <= most && planned.full == full-1; full++ {
		grow(rounds{2 * full, full}, left)
	}
	grow(rounds{most, 0}, left)
	return planned
}

// next returns the count after one more round. That is a full one if those would
// otherwise fall behind their share of the plan.
func (taken rounds) next(planned rounds) rounds {
	taken.all++
	if taken.full < planned.full && (taken.full+1)*planned.all <= taken.all*planned.full+planned.all/2 {
		taken.full++
	}
	return taken
}
