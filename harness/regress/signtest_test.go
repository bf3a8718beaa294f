package regress

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/tricert/tricert/internal/base/results"
)

func compareOne(t *testing.T, runsPerSample int, run func(side int) results.Figures) *Result {
	t.Helper()
	r := new(Result)
	b := &benchmark{runsPerSample: runsPerSample, run: func(_ context.Context, side int) (results.Figures, error) { return run(side), nil }}
	if err := r.compareMeasured(t.Context(), []*benchmark{b}, func() {}); err != nil {
		t.Fatal(err)
	}
	return r
}

func TestDecisionRule(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, c := range []struct {
		name          string
		noise, factor float64 // of each run, and of the head
		least, most   int     // alarms in 1,000
		pairs         float64 // at most, on average
	}{
		{"unchanged", 0.03, 1, 0, 0, 2.1},
		{"unchanged and noisy", 0.15, 1, 0, 0, 5},
		{"nothing but noise", 10, 1, 0, 3, 10},
		{"certain but small", 0.005, 1.06, 0, 0, 2},
		{"faster", 0.04, 0.7, 0, 0, 2},
		{"20% slower", 0.03, 1.2, 990, 1000, 14},
		{"30% slower and noisy", 0.08, 1.3, 980, 1000, 16},
	} {
		alarms, pairs := 0, 0
		for range 1000 {
			r := compareOne(t, 1, func(side int) results.Figures {
				return results.Figures{results.Time: math.Exp(c.noise*rng.NormFloat64()) * [2]float64{base: 1, head: c.factor}[side]}
			})
			alarms, pairs = alarms+r.NumRegressions(), pairs+r.measured[0].pairs
		}
		if alarms < c.least || alarms > c.most || float64(pairs) > 1000*c.pairs {
			t.Errorf("%s: %d alarms and %d pairs in 1,000 runs", c.name, alarms, pairs)
		}
	}
}

// TestStatedErrorRates follows the distribution of the score, for the figures
// that signtest.go and the manual give.
func TestStatedErrorRates(t *testing.T) {
	for point, bound := range map[float64]float64{1. / 2: 3e-3, 1. / 3: 6e-6} {
		chances, alarm := map[int]float64{0: 1}, 0.0
		for range maxRounds {
			next := map[int]float64{}
			for score, chance := range chances {
				if s := (signTest{score: score}); s.undecided() {
					next[score+worseScore] += chance * point
					next[score+notWorseScore] += chance * (1 - point)
				}
			}
			chances, alarm = next, alarm+next[failScore]
		}
		if alarm > bound || alarm < bound/2 {
			t.Errorf("with a point in %.2f of the pairs, the chance of an alarm is %.2g, not just under %g", point, alarm, bound)
		}
	}
}

func TestOrderAndDriftRaiseNoAlarm(t *testing.T) {
	clock := 1.0
	var order []int
	r := compareOne(t, 1, func(side int) results.Figures {
		clock, order = 2*clock, append(order, side)
		return results.Figures{results.Time: clock}
	})
	if r.NumRegressions() > 0 || !slices.Equal(order[:4], []int{base, head, head, base}) {
		t.Errorf("%d regressions in the order %v", r.NumRegressions(), order)
	}
}

func TestSimultaneousSidesRunAtOnce(t *testing.T) {
	meeting := make(chan struct{})
	b := benchmark{simultaneous: true, run: func(context.Context, int) (results.Figures, error) {
		select {
		case meeting <- struct{}{}:
		case <-meeting:
		case <-time.After(time.Minute):
			return nil, errors.New("the other side never came")
		}
		return nil, nil
	}}
	if _, err := b.runBoth(t.Context(), base); err != nil {
		t.Error(err)
	}
}

func TestSimultaneousRunsStartWhenBothSidesArePrepared(t *testing.T) {
	var prepared [2]int
	b := &benchmark{runsPerSample: 1, simultaneous: true}
	b.prepare = func(_ context.Context, side int) error {
		prepared[side]++
		return nil
	}
	b.run = func(context.Context, int) (results.Figures, error) {
		if prepared[base] == 0 || prepared[base] != prepared[head] {
			return nil, errors.New("a side is not ready")
		}
		return results.Figures{results.Time: 1}, nil
	}
	if err := new(Result).compareMeasured(t.Context(), []*benchmark{b}, func() {}); err != nil || prepared != [2]int{2, 2} {
		t.Errorf("prepared %v times in two rounds, error %v", prepared, err)
	}
}

func TestEachFigureIsJudged(t *testing.T) {
	for _, c := range []struct {
		time, cpu, peak float64 // of the head
		want            []results.Unit
	}{
		{1, 1, 1.3, []results.Unit{results.Peak}},
		{1.3, 1, 1, []results.Unit{results.Time}},
		{1.05, 1.3, 1, []results.Unit{cpuTime}},
		{0.99, 2, 1, []results.Unit{cpuTime}},
		{0.7, 1.3, 1.3, []results.Unit{results.Peak}}, // it has learnt to use two cores
		{1, 0, 0, nil}, // as on Windows
	} {
		var got []results.Unit
		for _, regressed := range compareOne(t, 2, func(side int) results.Figures {
			if side == base {
				return results.Figures{results.Time: 1, cpuTime: 1, results.Peak: 1}
			}
			return results.Figures{results.Time: c.time, cpuTime: c.cpu, results.Peak: c.peak}
		}).regressed {
			got = append(got, regressed.unit)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%v: got %v", c, got)
		}
	}
}

func TestWhatOnlyTheHeadRefusesIsListed(t *testing.T) {
	r := compareOne(t, 1, func(side int) results.Figures {
		return [2]results.Figures{base: {results.Time: 1}}[side]
	})
	if len(r.removed) != 1 {
		t.Errorf("listed as removed: %v", r.removed)
	}
}

func TestWhatStaysUndecidedIsListed(t *testing.T) {
	runs := 0
	r := compareOne(t, 1, func(side int) results.Figures {
		if runs += side; side == head && runs%3 != 0 {
			return results.Figures{results.Time: 2}
		}
		return results.Figures{results.Time: 1}
	})
	wantText(t, printed(t, r, nil), "No regression", "so not counted", "100")
}
