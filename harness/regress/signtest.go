package regress

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/tricert/tricert/internal/base/results"
)

// Each measured figure has its own sequential sign test. A round gives it one paired
// sample, of which only the sign counts: the pair is "worse" if the head exceeds
// leastEffect times the base. A score starts at 0, and each pair moves it up or down until
// it reaches passScore or failScore. A figure passes at once if neither of its first two
// pairs is worse, so nearly all the time goes to the few figures that look worse.
//
// However noisy the machine, equal sides give a worse pair at most half of the time.
// The score then tends to fall, and reaches failScore less than 3 times in 1,000. If
// noise makes a third of the pairs worse, that is 6 times in a million.
const (
	// leastEffect is the ratio of head to base above which a pair is worse. An unrelated
	// change can move code in memory, which changes its speed by a few percent.
	leastEffect = 1.10

	worseScore    = +1 // added for a worse pair
	notWorseScore = -2 // added for any other pair
	passScore     = -4 // at or below it, the figure passes
	failScore     = 12 // at or above it, the figure has regressed

	// maxRounds ends a test whose score neither rises nor falls, as happens when
	// about two pairs in three are worse.
	maxRounds = 100
)

// cpuTime is the time on all cores, which other work on the machine changes far
// less than it does the time on the clock.
const cpuTime results.Unit = "cpu-ns/op"

// A signTest is the state of the test of one figure.
type signTest struct {
	pairs [][2]float64 // by side
	score int
}

func (t *signTest) undecided() bool { return passScore < t.score && t.score < failScore }

// add takes a paired sample. Once the test is decided, more pairs may come for the sake
// of another figure of its benchmark. They improve the estimate, and change no verdict.
func (t *signTest) add(pair [2]float64) {
	t.pairs = append(t.pairs, pair)
	if !t.undecided() {
		return
	}
	if pair[head] > leastEffect*pair[base] {
		t.score += worseScore
	} else {
		t.score += notWorseScore
	}
}

// estimate returns the values to report. That of the base is its median. That of the head is
// the base's value times the median ratio of head to base.
func (t *signTest) estimate(n name, unit results.Unit) change {
	var before, ratios []float64
	for _, pair := range t.pairs {
		before = append(before, pair[base])
		ratios = append(ratios, pair[head]/pair[base])
	}
	baseMedian := median(before)
	return change{name: n, unit: unit, before: baseMedian, after: baseMedian * median(ratios), pairs: len(t.pairs)}
}

// median sorts values, and returns their median.
func median(values []float64) float64 {
	slices.Sort(values)
	return (values[(len(values)-1)/2] + values[len(values)/2]) / 2
}

// A benchmark is a piece of work that both sides can do, with the tests of its figures.
type benchmark struct {
	name
	// run has one side do the work once.
	run func(ctx context.Context, side int) (results.Figures, error)
	// runsPerSample is how often each side does it in a round. The sample is the least
	// of each figure, since noise only ever adds.
	runsPerSample int
	// simultaneous makes the sides run at the same time. Other virtual machines on the host
	// share the processor's cache, and can change the speed of work on large graphs by a
	// fifth. Two sides that take turns on one core every few milliseconds are slowed alike.
	simultaneous bool
	// prepare, if set, does for one side what must come before the runs of a round.
	// Were it part of a simultaneous run, one side would be timed while the other prepared.
	prepare func(ctx context.Context, side int) error

	tests    map[results.Unit]*signTest // nil before the first round
	onlyBase bool                       // the head refuses work that the base does
}

func (b *benchmark) undecided() bool {
	for _, t := range b.tests {
		if t.undecided() {
			return true
		}
	}
	return b.tests == nil
}

// runBoth runs each side once, starting with the given one.
func (b *benchmark) runBoth(ctx context.Context, first int) (figures [2]results.Figures, err error) {
	var errs [2]error
	var running sync.WaitGroup
	for _, side := range []int{first, 1 - first} {
		running.Go(func() { figures[side], errs[side] = b.run(ctx, side) })
		if !b.simultaneous {
			running.Wait()
		}
	}
	running.Wait()
	// The head's error comes first, except that errFault must not hide that the base could
	// not be run at all.
	if errors.Is(errs[head], errFault) {
		return figures, cmp.Or(errs[base], errs[head])
	}
	return figures, cmp.Or(errs[head], errs[base])
}

// takeSample adds a paired sample to the test of each figure. The sides take turns to go
// first, in the order ABBA, which cancels a steady drift in the machine's speed.
func (b *benchmark) takeSample(ctx context.Context, first int) error {
	if b.prepare != nil {
		firstErr := b.prepare(ctx, first)
		secondErr := b.prepare(ctx, 1-first)
		if err := cmp.Or(firstErr, secondErr); err != nil {
			return err
		}
	}
	least := map[results.Unit][2]float64{}
	for i := range b.runsPerSample {
		figures, err := b.runBoth(ctx, (first+i)%2)
		if err != nil {
			return err
		}
		if len(figures[base]) > 0 && len(figures[head]) == 0 {
			b.onlyBase = true
		}
		for unit := range figures[base] {
			pair := [2]float64{figures[base][unit], figures[head][unit]}
			if old, ok := least[unit]; ok {
				pair = [2]float64{min(old[base], pair[base]), min(old[head], pair[head])}
			}
			least[unit] = pair
		}
	}
	if b.tests == nil {
		b.tests = map[results.Unit]*signTest{}
	}
	for unit, pair := range least {
		if min(pair[base], pair[head]) > 0 { // 0 means that a side has not reported this figure
			b.tests[unit] = cmp.Or(b.tests[unit], new(signTest))
			b.tests[unit].add(pair)
		}
	}
	return nil
}

// compareMeasured samples the benchmarks in rounds until every figure is decided or
// maxRounds is reached, and adds the verdicts to r. It calls endRound after each round.
func (r *Result) compareMeasured(ctx context.Context, benchmarks []*benchmark, endRound func()) error {
	undecided := slices.Clone(benchmarks)
	for round := 0; round < maxRounds && len(undecided) > 0; round++ {
		for _, b := range undecided {
			if err := b.takeSample(ctx, round%2); err != nil {
				return err
			}
		}
		endRound()
		undecided = slices.DeleteFunc(undecided, func(b *benchmark) bool { return !b.undecided() })
	}
	for _, b := range benchmarks {
		r.addVerdicts(b)
	}
	return nil
}

// addVerdicts adds the outcome of each test of b to r.
func (r *Result) addVerdicts(b *benchmark) {
	listed := slices.ContainsFunc(r.removed, func(c change) bool { return targetOf(c.name) == targetOf(b.name) && c.Graph == b.Graph })
	if b.onlyBase && !listed {
		r.removed = append(r.removed, change{name: b.name})
	}
	endsSooner := false // whether the head takes clearly less wall-clock time; set before cpuTime is judged
	for _, unit := range []results.Unit{results.Time, cpuTime, results.Peak} {
		t := b.tests[unit]
		if t == nil {
			continue
		}
		c := t.estimate(b.name, unit)
		r.measured = append(r.measured, c)
		if unit == results.Time {
			endsSooner = leastEffect*c.after < c.before
		}
		switch {
		case unit == cpuTime && endsSooner: // using more cores to end sooner is no regression
		case t.score >= failScore:
			r.regressed = append(r.regressed, c)
		case t.undecided():
			r.undecided = append(r.undecided, c)
		}
	}
}
