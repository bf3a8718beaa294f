package bench

import (
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/tricert/tricert/internal/base/results"
)

// A call in this process cannot be interrupted, and a benchmark that has one sample must
// get all that an interval needs. So the budget is kept by prediction, in the first round,
// which goes from small inputs to large ones. A benchmark is dropped there if one call of
// it would take too long, or if the samples of its group would not fit.
const (
	// The quadratic solvers would use up any budget, and a user's program may. So each
	// kind has a share, from which follows a limit for one call.
	slowShare    = 0.15
	programShare = 0.5
	// firstWeight is how many times as long a call the slow solver of the first question
	// may take, since it is one of those that the run compares.
	firstWeight = 4
	// leastProgramLimit is what a call of a program may always take, since to start an
	// interpreter can alone exceed the limit in a short run.
	leastProgramLimit = time.Second
	// unaskedShare is the most that goes to what nobody has asked for. Its graphs are
	// small, and so come before the large ones of more important groups.
	unaskedShare = 0.25

	// trustedStep is the largest ratio of sizes over which a prediction for a quadratic
	// solver is relied on. It lets a series grow tenfold.
	trustedStep = 12
	// Trial calls start at a size that any solver is quick on, and grow by a factor.
	firstTrial, trialStep = 30, 3
)

type seriesKey struct {
	*subject
	family string
}

// A series is what has been seen of one subject on the smaller graphs of a family.
type series struct {
	calls   history       // a call with its check
	samples history       // a whole sample, on the wall clock
	ended   *results.Drop // why no larger graph is tried
}

// dropWhatWillNotFit decides which members of g are measured.
func (r *run) dropWhatWillNotFit(ctx context.Context, g *group) {
	for _, b := range slices.Clone(g.members) {
		if b.series.ended != nil {
			r.drop(g, b, *b.series.ended)
		} else if b.Slow || b.IsProgram() {
			limit := r.callLimit(b.subject).Seconds()
			if call := r.predictCall(ctx, b, limit); call > limit {
				r.drop(g, b, results.Drop{Reason: fmt.Sprintf("%s a call predicted, with %s allowed", roughly(call), roughly(limit))})
			}
		}
	}
	if len(g.members) > 0 && !r.fits(g) {
		why := results.Drop{Reason: "its samples would not fit the time budget"}
		for _, b := range slices.Clone(g.members) {
			r.drop(g, b, why)
			if b.subject != r.floor { // which another question may bring to a larger graph
				b.series.ended = &why
			}
		}
	}
	g.decided = true
}

func roughly(seconds float64) string {
	if seconds >= 10 {
		return fmt.Sprintf("%.0f s", seconds)
	}
	return fmt.Sprintf("%.2g s", seconds)
}

// fits reports whether there is time for all samples of g, beside those that are owed to
// the groups before it, and those of the more important groups of its size.
func (r *run) fits(g *group) bool {
	// However short the budget, a run has the smallest graphs of what it is about. A
	// program is held by its limit for a call alone.
	exempt := func(b *benchmark) bool { return b.IsProgram() || b.primary && b.series.samples == nil }
	if g.importance == floorOnly {
		measuresSolver := func(other *group) bool {
			return other.input == g.input && len(other.members) > 0 && other.members[0].Answers != nil
		}
		// With the first, the results are never empty, and a report can say what was dropped.
		return g.input == r.groups[0].input || slices.ContainsFunc(r.groups, measuresSolver)
	}
	if slices.ContainsFunc(g.members, exempt) {
		return true
	}
	// Lesser groups also leave time for the short rounds. A quick run would rather have them all.
	withShortRounds := g.importance != firstQuestion && !r.Quick
	all, unaskedTotal := r.sampler.elapsed().Seconds(), 0.0
	for _, other := range r.groups {
		comesFirst := other.Size == g.Size && other.importance < g.importance
		if other == g || other.decided || comesFirst {
			cost := r.secondsOwed(other, withShortRounds)
			all += cost
			if other.importance == unasked {
				unaskedTotal += cost
			}
		}
	}
	budget := r.Time.Seconds()
	return all <= budget && (g.importance != unasked || unaskedTotal <= unaskedShare*budget)
}

// secondsOwed returns how long the samples will take that g still needs.
func (r *run) secondsOwed(g *group, withShortRounds bool) (total float64) {
	for _, b := range g.members {
		samples, each := results.MinSamples, b.cost.Seconds()
		if b.primary && withShortRounds {
			samples *= 2
		}
		// A slow solver or a program has its own share, and counts once it has a sample.
		hasOwnShare := b.Slow || b.IsProgram()
		if b.taken == 0 && !hasOwnShare && b.series.ended == nil {
			each = b.series.predictSample(b.Size)
		}
		total += each * float64(min(samples, r.Samples)-b.taken)
	}
	return total
}

// predictSample returns the seconds that a sample will take on a larger graph. Its subject
// is meant for large graphs, whatever its worst case, so the cost for each edge stays.
//
// On small graphs, though, most of a sample goes to collections and to waiting for the
// clock, which do not grow. So it grows by no more than a few calls: a first one, one to warm
// up, and the timed one.
func (s *series) predictSample(size int) float64 {
	const mostCalls = 3
	if len(s.samples) == 0 {
		return 0
	}
	last := s.samples[len(s.samples)-1].cost.Seconds()
	return min(s.samples.predict(size, results.Linear), last+mostCalls*s.calls.predict(size, results.Linear))
}

// callLimit returns what one call of a slow solver or a program may take. Those of a kind
// keep within their share even if each takes that long on each of its families.
func (r *run) callLimit(s *subject) time.Duration {
	weight := func(s *subject) int {
		if s.Slow && s.importance == firstQuestion {
			return firstWeight
		}
		return 1
	}
	shares := 0
	for _, other := range r.subjects {
		if other.Slow == s.Slow && other.IsProgram() == s.IsProgram() {
			shares += weight(other) * (len(r.familiesOf(other)) + len(r.Graphs))
		}
	}
	perSample := float64(r.Time) * float64(weight(s)) / float64(shares*results.MinSamples)
	if s.IsProgram() {
		return max(leastProgramLimit, time.Duration(programShare*perSample/2)) // it is primary
	}
	return time.Duration(slowShare * perSample)
}

// predictCall returns the seconds that a call of b will take. If b is slow and its series
// has no size near enough to tell, unrecorded trial calls on growing graphs fill the gap,
// for as long as there is hope to keep the limit.
func (r *run) predictCall(ctx context.Context, b *benchmark, limit float64) float64 {
	calls := &b.series.calls
	for b.Slow && ctx.Err() == nil {
		next, nearEnough := firstTrial, b.Size <= firstTrial
		if len(*calls) > 0 {
			last := (*calls)[len(*calls)-1].size
			next, nearEnough = last*trialStep, last*trustedStep >= b.Size
		}
		hopeless := calls.predict(b.Size, b.Claim) > trustedStep*limit
		if nearEnough || hopeless {
			break
		}
		*calls = append(*calls, observation{next, r.sampler.trial(b, next)})
	}
	return calls.predict(b.Size, b.Claim)
}

// A history is what something has cost at growing sizes.
type history []observation

type observation struct {
	size int
	cost time.Duration
}

// predict extrapolates the cost to the given size, in seconds, from the last two
// observations. Without any it returns zero.
//
// What is near linear in theory keeps the lower of their costs per edge, since a wrong
// guess costs little and a needless drop much. A quadratic solver gets the exponent
// between them, but no less than the theory's and at most one more. A program has no
// claim. Its cost may be all start-up, and it can be stopped, so its exponent goes from
// 0 to 2.
func (h history) predict(size int, claim results.Growth) float64 {
	if len(h) == 0 {
		return 0
	}
	previous, last := h[max(0, len(h)-2)], h[len(h)-1]
	scale := func(o observation, to int) float64 { return float64(max(to, 1)) / float64(max(o.size, 1)) }
	if claim == results.Linear || claim == results.Linearithmic {
		return min(previous.cost.Seconds()*scale(previous, size), last.cost.Seconds()*scale(last, size))
	}
	exponent, most := claim.Power(), claim.Power()+1
	if claim == "" {
		exponent = 0
	}
	if last.size > previous.size && previous.cost > 0 {
		seen := math.Log(last.cost.Seconds()/previous.cost.Seconds()) / math.Log(scale(previous, last.size))
		exponent = min(max(exponent, seen), most)
	}
	return last.cost.Seconds() * math.Pow(scale(last, size), exponent)
}
