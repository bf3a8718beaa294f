package bench

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/tricert/tricert/internal/base/results"
)

// A call in this process cannot be interrupted, so the budget works by
// prediction. Each graph gets a share of the time that is left, in proportion
// to its expected cost. Solvers are admitted to it cheapest first, and the
// share is then spread evenly among them. Whatever a graph saves or overdraws
// changes the shares of the later ones.
const (
	// leastSamples is what every admitted solver gets. With fewer, no difference
	// between two solvers could be significant.
	leastSamples = 4
	// overdraft is how many shares a graph may take to spare a solver a drop.
	overdraft = 2
	// baseWeight is added to the expected cost of each graph, so that the small
	// ones have time for their samples and for the quadratic solvers.
	baseWeight = 250 * time.Millisecond
	// externalAllowance is what a call of an external solver may always take,
	// since starting an interpreter alone can exceed a small graph's share.
	externalAllowance = time.Second
	// trustedStep is the largest ratio of sizes over which a prediction for a
	// quadratic solver is relied on.
	trustedStep = 12
)

// A history is the cost of one solver's call, with its check, on the graphs of
// one family so far.
type history []observation

type observation struct {
	edges int
	cost  time.Duration
}

// predict extrapolates the cost to a graph of the given size, in seconds, from
// the last two observations. Without any it returns zero.
//
// A solver that is near linear in theory keeps the lower of their costs per
// edge, since a wrong guess costs little and a needless drop much. A quadratic
// one gets their exponent, but no less than the theory's and at most one more.
// One without a claim is external: its cost may be all start-up, and it can be
// stopped, so its exponent goes from 0 to 2.
func (h history) predict(edges int, claim results.Growth) float64 {
	if len(h) == 0 {
		return 0
	}
	previous, last := h[max(0, len(h)-2)], h[len(h)-1]
	scale := func(o observation, to int) float64 { return float64(max(to, 1)) / float64(max(o.edges, 1)) }
	if claim == results.Linear || claim == results.Linearithmic {
		return min(previous.cost.Seconds()*scale(previous, edges), last.cost.Seconds()*scale(last, edges))
	}
	exponent, most := claim.Power(), claim.Power()+1
	if claim == "" {
		exponent = 0
	}
	if last.edges > previous.edges && previous.cost > 0 {
		seen := math.Log(last.cost.Seconds()/previous.cost.Seconds()) / math.Log(scale(previous, last.edges))
		exponent = min(max(exponent, seen), most)
	}
	return last.cost.Seconds() * math.Pow(scale(last, edges), exponent)
}

// admit reports which of the costs fit into limit together, cheapest first.
func admit(costs []float64, limit float64) []bool {
	order := make([]int, len(costs))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(costs[i], costs[j]) })
	admitted := make([]bool, len(costs))
	for _, i := range order {
		limit -= costs[i]
		admitted[i] = limit >= 0
	}
	return admitted
}

// allot returns how many samples each solver gets, from least to most, given
// what one sample of each costs. All get the same time, and what the cheap ones
// cannot use goes to the others.
func allot(costs []time.Duration, share time.Duration, least, most int) []int {
	var each time.Duration
	for i, cost := range slices.Sorted(slices.Values(costs)) {
		each = share / time.Duration(len(costs)-i)
		share -= min(each, cost*time.Duration(most))
	}
	counts := make([]int, len(costs))
	for i, cost := range costs {
		counts[i] = min(max(int(each/max(cost, 1)), least), most)
	}
	return counts
}

// takesPart spreads count samples evenly over the rounds.
func takesPart(count, round, rounds int) bool {
	return (round+1)*count/rounds > round*count/rounds
}
