package regress

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/tricert/tricert/internal/base/results"
)

// Times and peaks are compared by a sequential sign test. Each round gives one
// pair of values for each figure that is still open. A pair in which the head is
// worse by the least effect scores a point, and any other loses two. So two pairs
// clear most figures, and the further ones all go to the suspects.
//
// However noisy the machine, equal sides give a point at most half of the time.
// The score then falls, and reaches guilty less than 3 times in 1,000. If noise
// gives a point a third of the time, that is 6 times in a million.
const (
	// leastEffect is the smallest ratio that counts. An unrelated change can move
	// code in memory, and its speed by a few percent.
	leastEffect = 1.10

	gain, loss      = 1, -2
	cleared, guilty = -4, 12
	maxRounds       = 100
)

// cpuTime is the time on all cores, which other work on the machine changes far
// less than it does the time on the clock.
const cpuTime results.Unit = "cpu-ns/op"

// The two sides of a comparison.
const (
	base = iota
	head
)

// A benchmark is a job that both sides can do.
type benchmark struct {
	name
	// laps is how often each side does it in a round. The least of each figure
	// counts, since noise only ever adds.
	laps int
	// duet makes the sides run at the same time. The speed of a job that outgrows
	// the cache varies by a fifth with what other machines on the host do to that
	// cache; sides that share a core in slices of milliseconds meet the same.
	duet bool
	// ready, if set, does for a side what must come before the laps of a round. In a
	// lap, that would put a duet out of step, and let one side run alone.
	ready func(ctx context.Context, side int) error
	lap   func(ctx context.Context, side int) (results.Figures, error)
}

// A series is one figure of one benchmark, round by round.
type series struct {
	pairs [][2]float64
	score int
}

func (s *series) open() bool { return cleared < s.score && s.score < guilty }

func (s *series) add(pair [2]float64) {
	s.pairs = append(s.pairs, pair)
	switch {
	case !s.open():
	case pair[head] > leastEffect*pair[base]:
		s.score += gain
	default:
		s.score += loss
	}
}

// change gives the median of the base, and that moved by the median ratio.
func (s *series) change(n name, unit results.Unit) change {
	var before, ratios []float64
	for _, pair := range s.pairs {
		before, ratios = append(before, pair[base]), append(ratios, pair[head]/pair[base])
	}
	return change{name: n, unit: unit, before: median(before), after: median(before) * median(ratios), pairs: len(s.pairs)}
}

func median(values []float64) float64 {
	slices.Sort(values)
	return (values[(len(values)-1)/2] + values[len(values)/2]) / 2
}

// A heat is a benchmark with what has been measured of it.
type heat struct {
	benchmark
	figures map[results.Unit]*series
}

func (h heat) open() bool {
	for _, s := range h.figures {
		if s.open() {
			return true
		}
	}
	return len(h.figures) == 0
}

// both runs a lap of each side.
func (b benchmark) both(ctx context.Context, first int) (figures [2]results.Figures, err error) {
	var errs [2]error
	var running sync.WaitGroup
	for _, side := range []int{first, 1 - first} {
		if running.Go(func() { figures[side], errs[side] = b.lap(ctx, side) }); !b.duet {
			running.Wait()
		}
	}
	running.Wait()
	return figures, cmp.Or(errs[head], errs[base])
}

// run adds a pair to each figure. The order ABBA cancels a steady drift.
func (h heat) run(ctx context.Context, first int) error {
	if h.ready != nil {
		for _, side := range []int{first, 1 - first} {
			if err := h.ready(ctx, side); err != nil {
				return err
			}
		}
	}
	best := map[results.Unit][2]float64{}
	for lap := range h.laps {
		figures, err := h.both(ctx, (first+lap)%2)
		if err != nil {
			return err
		}
		for unit := range figures[base] {
			pair := [2]float64{figures[base][unit], figures[head][unit]}
			if old, ok := best[unit]; ok {
				pair = [2]float64{min(old[base], pair[base]), min(old[head], pair[head])}
			}
			best[unit] = pair
		}
	}
	for unit, pair := range best {
		if min(pair[base], pair[head]) <= 0 {
			continue // this system does not tell
		}
		if h.figures[unit] == nil {
			h.figures[unit] = new(series)
		}
		h.figures[unit].add(pair)
	}
	return nil
}

// race runs the benchmarks in rounds until all figures are decided, and adds
// them to r. The sides take turns to go first. It calls rest after each round.
func (r *Result) race(ctx context.Context, benchmarks []benchmark, rest func()) error {
	heats := make([]heat, len(benchmarks))
	for i, b := range benchmarks {
		heats[i] = heat{b, map[results.Unit]*series{}}
	}
	for round := 0; round < maxRounds && slices.ContainsFunc(heats, heat.open); round++ {
		for _, h := range heats {
			if !h.open() {
				continue
			}
			if err := h.run(ctx, round%2); err != nil {
				return err
			}
		}
		rest()
	}
	for _, h := range heats {
		r.record(h)
	}
	return nil
}

func (r *Result) record(h heat) {
	sooner := false
	for _, unit := range []results.Unit{results.Time, cpuTime, results.Peak} {
		s := h.figures[unit]
		if s == nil {
			continue
		}
		c := s.change(h.name, unit)
		r.measured = append(r.measured, c)
		switch {
		case unit == cpuTime && sooner: // it pays to use more cores
		case s.score >= guilty:
			r.regressed = append(r.regressed, c)
		case s.open():
			r.undecided = append(r.undecided, c)
		}
		sooner = c.after < c.before
	}
}
