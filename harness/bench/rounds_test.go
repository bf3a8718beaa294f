package bench

import (
	"math"
	"testing"
	"time"

	"github.com/tricert/tricert/internal/base/results"
)

func TestPredict(t *testing.T) {
	const s = time.Second
	for name, c := range map[string]struct {
		history
		claim results.Growth
		want  float64 // at 1000 edges
	}{
		"no history":          {nil, results.Quadratic, 0},
		"by the claim":        {history{{100, s}}, results.Quadratic, 100},
		"lucky so far":        {history{{10, s}, {100, s}}, results.Quadratic, 100},
		"worse than claimed":  {history{{10, s}, {100, 1000 * s}}, results.Quadratic, 1e6},
		"one slow size":       {history{{10, s}, {100, 100 * s}}, results.Linear, 100},
		"all start-up":        {history{{10, s}, {100, s}}, "", 1},
		"external, quadratic": {history{{10, s}, {100, 100 * s}}, "", 1e4},
	} {
		if got := c.predict(1000, c.claim); math.Abs(got-c.want) > 1e-6*c.want {
			t.Errorf("%s: %v s, want %v", name, got, c.want)
		}
	}
}

func TestTimeGoesByImportance(t *testing.T) {
	const s = time.Second
	for name, c := range map[string]struct {
		cost
		budget time.Duration
		most   int
		want   string // F is a full round
	}{
		"only the first round":   {cost{5 * s, 20 * s}, 10 * s, 24, "F"},
		"the main entries first": {cost{5 * s, 20 * s}, 65 * s, 24, "F..........."},
		"overtime for the least": {cost{5 * s, 20 * s}, 150 * s, 24, "F.F.F.F.F.F."},
		"two to one":             {cost{5 * s, 20 * s}, 250 * s, 24, "F..F.F.F..F.F.F.F."},
		"time for all":           {cost{5 * s, 20 * s}, time.Hour, 5, "FFFFF"},
	} {
		got, taken := "", rounds{}
		for planned := (rounds{1, 1}); taken.all < planned.all; {
			before := taken
			taken = taken.next(planned)
			got += map[bool]string{true: "F", false: "."}[taken.full > before.full]
			planned = taken.plan(c.cost, c.budget-c.between(rounds{}, taken), c.budget/overtime, c.most)
		}
		if got != c.want {
			t.Errorf("%s: rounds %s, want %s", name, got, c.want)
		}
	}
}

// The clock is made up: it moves with each call and each look at it, and shows
// only whole ticks.
func TestACoarseClockGivesTrueTimes(t *testing.T) {
	for _, tick := range []time.Duration{1, 100, time.Millisecond, 15600 * time.Microsecond} {
		var truth time.Duration
		c := newClock(func() time.Time {
			truth += 30
			return time.Time{}.Add(truth.Truncate(tick))
		})
		for _, call := range []time.Duration{7_001, 430_007, 1_370_003, 24_100_009, 777_000_001} {
			start := truth
			got := c.sample(func() { truth += call }).Figures[results.Time]
			if math.Abs(got/float64(call)-1) > 1.0/precision || truth-start > call+(precision+2)*tick+sampleTime {
				t.Errorf("with ticks of %v, a call of %v is timed at %v, in %v", tick, call, time.Duration(got), truth-start)
			}
		}
	}
}
