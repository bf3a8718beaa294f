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
// sample, of which only the sign counts: whether the head is worse than the base by
// the least effect. That moves a score up or down, until the score reaches one of two
// bounds. Two good pairs pass a figure, so nearly all the time goes to those few that
// look worse.
//
// However noisy the machine, equal sides give a worse pair at most half of the time.
// The score then tends to fall, and reaches failScore less than 3 times in 1,000. If
// noise makes a third of the pairs worse, that is 6 times in a million.
const (
	// leastEffect is the smallest ratio that counts. An unrelated change can move
	// code in memory, and its speed by a few percent.
	leastEffect = 1.10

	worseScore    = +1
	notWorseScore = -2
	passScore     = -4
	failScore     = 12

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

// estimate gives the median of the base, and that times the median ratio of the pairs.
func (t *signTest) estimate(n name, unit results.Unit) change {
	var before, ratios []float64
	for _, pair := range t.pairs {
		before = append(before, pair[base])
		ratios = append(ratios, pair[head]/pair[base])
	}
	return change{name: n, unit: unit, before: median(before), after: median(before) * median(ratios), pairs: len(t.pairs)}
}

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
	// simultaneous makes the sides run at the same time. The speed of work that outgrows
	// the cache varies by a fifth with what other machines on the host do to that
	// cache. Sides that share a core in slices of milliseconds meet the same conditions.
	simultaneous bool
	// prepare, if set, does for one side what must come before the runs of a round.
	// Within a run, that would hold one side back while the other has the core alone.
	prepare func(ctx context.Context, side int) error

	tests map[results.Unit]*signTest // nil before the first round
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
	if errors.Is(errs[head], errFault) { // it must not hide that the base could not be run
		return figures, cmp.Or(errs[base], errs[head])
	}
	return figures, cmp.Or(errs[head], errs[base])
}

// takeSample adds a paired sample to the test of each figure. The sides take turns to go
// first, in the order ABBA, which cancels a steady drift in the machine's speed.
func (b *benchmark) takeSample(ctx context.Context, first int) error {
	if b.prepare != nil {
		if err := cmp.Or(b.prepare(ctx, first), b.prepare(ctx, 1-first)); err != nil {
			return err
		}
	}
	least := map[results.Unit][2]float64{}
	for i := range b.runsPerSample {
		figures, err := b.runBoth(ctx, (first+i)%2)
		if err != nil {
			return err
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
		if min(pair[base], pair[head]) > 0 { // or a side has not reported this figure
			b.tests[unit] = cmp.Or(b.tests[unit], new(signTest))
			b.tests[unit].add(pair)
		}
	}
	return nil
}

// compareMeasured samples the benchmarks in rounds until every figure is decided, and
// adds the verdicts to r. It calls endRound after each round.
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

func (r *Result) addVerdicts(b *benchmark) {
	endsSooner := false
	for _, unit := range []results.Unit{results.Time, cpuTime, results.Peak} {
		t := b.tests[unit]
		if t == nil {
			continue
		}
		c := t.estimate(b.name, unit)
		r.measured = append(r.measured, c)
		if unit == results.Time {
			endsSooner = c.after < c.before
		}
		switch {
		case unit == cpuTime && endsSooner: // to use more cores for that is no regression
		case t.score >= failScore:
			r.regressed = append(r.regressed, c)
		case t.undecided():
			r.undecided = append(r.undecided, c)
		}
	}
}
