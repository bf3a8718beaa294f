package bench

import (
	"cmp"
	"context"
	"fmt"
	"io"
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

func TestTimeGoesByImportance(t *testing.T) {
	const short, full = 5 * time.Second, 25 * time.Second
	for name, c := range map[string]struct {
		budget time.Duration
		most   int
		want   string // F is a full round
	}{
		"always enough for an interval": {10 * time.Second, 24, "FFFFFF"},
		"unless fewer are asked for":    {10 * time.Second, 2, "FF"},
		"then the primary ones":         {165 * time.Second, 24, "F.F.F.FFF"},
		"two to one":                    {250 * time.Second, 24, "F.F.F.F.F.F.F.F..."},
		"short rounds leave room":       {175 * time.Second, 8, "F.F.FFFF"},
		"time for all":                  {time.Hour, 5, "FFFFF"},
	} {
		got, taken, left := "", rounds{}, c.budget
		for kind := fullRound; kind != noRound; kind = taken.next(short, full, left, c.most) {
			taken.all++
			if kind == fullRound {
				taken.full++
				got, left = got+"F", left-full
			} else {
				got, left = got+".", left-short
			}
		}
		if got != c.want {
			t.Errorf("%s: rounds %s, want %s", name, got, c.want)
		}
	}
}

// A simulation is a sampler whose clock moves by made-up costs. They are those of the
// published report, where a large graph costs more for each edge than a small one.
type simulation struct {
	now     time.Duration
	round   int
	current *input
	// slowdown is how many times as long all takes, at some moment.
	slowdown func(now time.Duration) float64
}

func (s *simulation) spend(nanoseconds float64) {
	s.now += time.Duration(nanoseconds * s.slowdown(s.now))
}

func (s *simulation) elapsed() time.Duration { return s.now }

func (s *simulation) beginRound(round int) { s.round, s.current = round, nil }

func (s *simulation) load(_ context.Context, g *group) error {
	if s.current != g.input && s.round == 1 {
		s.spend(300 * float64(g.Size))
	} else if s.current != g.input {
		s.spend(12 * float64(g.Size))
	}
	s.current = g.input
	return nil
}

func (*simulation) call(b *benchmark, size int) float64 {
	if b.Slow {
		return 6 * float64(size) * float64(size)
	}
	perEdge := map[string]float64{
		"Edge linear": 130, "Edge greedy": 155, "Components direct": 170, "Components two-stage": 350, "Components tsin": 100,
		"Floor floor": 60, "Process floor": 235, "Process components": 290,
	}[b.Question+" "+b.SolverID.Solver]
	return cmp.Or(perEdge, 600) * float64(size) * math.Pow(float64(size)/3e6, 0.08)
}

func (s *simulation) trial(b *benchmark, size int) time.Duration {
	s.spend(s.call(b, size))
	return time.Duration(s.call(b, size))
}

func (s *simulation) sample(_ context.Context, b *benchmark) (time.Duration, *results.Drop, error) {
	call := s.call(b, b.Size)
	s.spend(call + 10e6)
	if b.job == nil && b.Size < coldFrom && call < float64(longCall) {
		s.spend(call) // to warm up
	}
	return time.Duration(call), nil, nil
}

func TestEveryCellGetsAnIntervalWithinTheBudget(t *testing.T) {
	steady := func(factor float64) func(time.Duration) float64 {
		return func(time.Duration) float64 { return factor }
	}
	const full, most, some = 3_000_000, 500_000, 100_000
	for name, c := range map[string]struct {
		slowdown func(time.Duration) float64
		limit    time.Duration
		// The size that linear, the job and direct reach on all their families.
		linear, job, direct int
	}{
		"as published":           {steady(1), 305 * time.Second, full, full, most},
		"a third faster":         {steady(0.75), 305 * time.Second, full, full, full},
		"half as fast":           {steady(2), 305 * time.Second, full, most, most},
		"half as fast, and busy": {steady(4), 305 * time.Second, most, some, some},
		"busy after the first round": {
			func(now time.Duration) float64 { return 1 + min(1, math.Floor(now.Minutes())) }, 10 * time.Minute, full, full, most,
		},
	} {
		s := &simulation{slowdown: c.slowdown}
		r := &run{Options: Options{Program: "tricert"}, sampler: s, out: results.NewWriter(io.Discard, results.Header{})}
		if err := cmp.Or(r.prepare(), r.takeRounds(t.Context())); err != nil {
			t.Fatal(err)
		}
		measured := map[string]int{} // families, by solver and size
		for _, b := range r.benchmarks() {
			if b.taken < results.MinSamples {
				t.Errorf("%s: %v on %v has %d samples", name, b.SolverID, b.GraphID, b.taken)
			}
			if b.primary || b.Question != "Edge" || b.Slow {
				measured[fmt.Sprint(b.Question, " ", b.SolverID.Solver, " ", b.Size)]++
			}
		}
		t.Logf("%s: %v, %d rounds; at full size %d, %d, %d", name, s.now, s.round,
			measured["Edge linear 3000000"], measured["Process components 3000000"], measured["Components direct 3000000"])
		for solver, size := range map[string]int{"Edge linear": c.linear, "Edge greedy": c.linear, "Edge naive": 1000, "Process components": c.job, "Components direct": c.direct} {
			hasNoSuchSize := solver == "Process components" && size == some
			if got := measured[fmt.Sprint(solver, " ", size)]; got < 6 && !hasNoSuchSize {
				t.Errorf("%s: %s has %d edges on %d families", name, solver, size, got)
			}
		}
		if s.now > c.limit || s.now < 4*time.Minute {
			t.Errorf("%s: the run takes %v", name, s.now)
		}
	}
}

// A job must not skip its first size, since it would have nothing to predict its second from.
func TestAShortBudgetIsKept(t *testing.T) {
	for budget := 20 * time.Second; budget < 3*time.Minute; budget += 5 * time.Second {
		s := &simulation{slowdown: func(time.Duration) float64 { return 1 }}
		r := &run{Options: Options{Time: budget, Program: "tricert"}, sampler: s, out: results.NewWriter(io.Discard, results.Header{})}
		if err := cmp.Or(r.prepare(), r.takeRounds(t.Context())); err != nil {
			t.Fatal(err)
		}
		skipsASize := func(b *benchmark) bool { return b.job != nil && b.series.samples[0].size > 500_000 }
		if s.now > budget*115/100 || slices.ContainsFunc(r.benchmarks(), skipsASize) {
			t.Errorf("a budget of %v takes %v, or a job skips a size", budget, s.now)
		}
	}
}

// On small graphs, most of a sample is work that does not grow with them.
func TestAQuickRunReachesItsLargestSize(t *testing.T) {
	s := &simulation{slowdown: func(time.Duration) float64 { return 1 }}
	r := &run{Options: Options{Quick: true, Program: "tricert"}, sampler: s, out: results.NewWriter(io.Discard, results.Header{})}
	if err := cmp.Or(r.prepare(), r.takeRounds(t.Context())); err != nil {
		t.Fatal(err)
	}
	largest := slices.DeleteFunc(r.benchmarks(), func(b *benchmark) bool { return !b.primary || b.Size < slices.Max(quickScale.sizes) })
	if len(largest) != 6 || s.now > 11*time.Second {
		t.Errorf("%d primary benchmarks of the largest size, in %v", len(largest), s.now)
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
