package bench

import (
	"math"
	"slices"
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

func TestAdmitTakesTheCheapestThatFitTogether(t *testing.T) {
	if got := admit([]float64{5, 1, 100, 4, 0}, 6); !slices.Equal(got, []bool{false, true, false, true, true}) {
		t.Errorf("admitted %v", got)
	}
}

func TestAllotGivesEqualTime(t *testing.T) {
	// The first needs only 10 of the 310, which leaves 100 for each other one.
	if got := allot([]time.Duration{1, 20, 12, 90}, 310, 4, 10); !slices.Equal(got, []int{10, 5, 8, 4}) {
		t.Errorf("allotted %v", got)
	}
}

func TestTakesPartInAsManyRoundsAsAllotted(t *testing.T) {
	const rounds = 9
	for count := range rounds + 1 {
		taken := 0
		for round := range rounds {
			if takesPart(count, round, rounds) {
				taken++
			}
		}
		if taken != count {
			t.Errorf("%d samples, want %d", taken, count)
		}
	}
}
