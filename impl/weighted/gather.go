package weighted

import "math"

// A gatherer brings excess to sinks, first by searches and then by push-relabel.
//
// Each has graphs on which it is far slower than the other. A search brings little where many
// equal paths run side by side. Push-relabel goes by shortest paths, which are of little use where
// weights differ widely and the flow has to follow long paths of heavy edges. But only its time has
// a bound that does not depend on the weights, so it always gets its chance to finish.
type gatherer struct {
	*search
	labels *labelling
	passes int64 // how often the first searches may look at each arc, on average
	// alternates has push-relabel give way to the searches again, with twice the time in each round.
	alternates bool
}

// gathererForTurns returns the gatherer for the sinks of a pass, which find excess all over the
// graph and mostly need little of it.
func gathererForTurns(w *network) *gatherer {
	const passes = 3 // a little more than push-relabel costs at the least
	return &gatherer{search: newSearch(w), labels: &labelling{network: w, inWaves: true}, passes: passes, alternates: true}
}

// gathererForFlow returns the gatherer for a maximum flow. It does not alternate: searches would
// scatter the large excesses that push-relabel has collected.
func gathererForFlow(w *network, progress func(done, total int)) *gatherer {
	const passes = 8 // enough for most flows between two vertices, and little beside a hard one
	return &gatherer{search: newSearch(w), labels: &labelling{network: w, progress: progress}, passes: passes}
}

// gather moves excess to the sinks until the first has enough, and reports whether it has. If not,
// no more can reach them, and the last search has reached all vertices with a residual path to one.
func (g *gatherer) gather(enough amount, sinks ...int32) bool {
	g.begin(sinks)
	excess := &g.excess[sinks[0]]
	budget := g.passes * int64(len(g.arcs))
	for stop := g.steps + budget; excess.get().less(enough); {
		if g.steps <= stop {
			if !g.fetch(enough.minus(excess.get())) {
				return false
			}
			continue
		}
		budget *= 2
		stop = math.MaxInt64
		if g.alternates {
			stop = g.steps + budget
		}
		g.labels.pushTowards(g.sinks, enough, stop)
		stop = g.steps + budget
	}
	return true
}
