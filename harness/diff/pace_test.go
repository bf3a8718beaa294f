package diff

import (
	"testing"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/impl/graph"
)

// simulate offers graphs of the given sizes in turn until the budget is spent, and
// returns how many of each were tested. Size 9 has a suspect trait.
func simulate(t *testing.T, sizes []int, cost func(size int) time.Duration) map[int]int {
	t.Helper()
	const budget = 8 * time.Second
	p, tested := newPacer(budget), map[int]int{}
	p.avoid(cases.Loops)
	for i, spent := 0, time.Duration(0); spent < budget; {
		it, ready := p.release()
		if !ready {
			size := sizes[i%len(sizes)]
			if size > 1000 && i >= len(sizes) && sizes[len(sizes)-1] < 1000 { // as the ladder does, they come once
				size = 10
			}
			g, err := graph.New(size, nil)
			if i++; err != nil || i > 1e6 {
				t.Fatal("the pacer lets nothing through:", err)
			}
			if it.Graph = g; size == 9 {
				it.traits = cases.Loops
			}
			ready, _ = p.offer(&it)
		}
		if size := cases.Size(it.Graph); ready {
			p.charge(it, cost(size))
			tested[size]++
			spent += cost(size)
		}
	}
	return tested
}

func TestPacerSharesTimeByCost(t *testing.T) {
	const ms = time.Millisecond
	sizes := []int{10, 6000, 60_000, 1_000_000, 9, 10, 40, 200}
	for name, c := range map[string]struct {
		sizes []int
		cost  func(size int) time.Duration
		least map[int]int
	}{
		"linear":                        {sizes, func(size int) time.Duration { return ms + time.Duration(size)*200 }, map[int]int{10: 1000, 200: 300, 1_000_000: 1}},
		"slow to start":                 {[]int{10, 6000, 60_000, 1_000_000, 40, 200}, func(size int) time.Duration { return 50*ms + time.Duration(size)*200 }, map[int]int{10: 50, 1_000_000: 1}},
		"quadratic":                     {sizes, func(size int) time.Duration { return ms + time.Duration(size*size)*20 }, map[int]int{10: 1500, 200: 500, 6000: 1}},
		"asleep on large graphs":        {sizes, func(size int) time.Duration { return map[bool]time.Duration{false: ms, true: 3000 * ms}[size > 100] }, map[int]int{10: 1000, 40: 500}},
		"restarted after a known crash": {sizes[4:], func(size int) time.Duration { return map[bool]time.Duration{false: ms, true: 400 * ms}[size == 9] }, map[int]int{10: 1500, 9: 1}},
		"only large graphs":             {sizes[1:4], func(size int) time.Duration { return time.Duration(size) * 1000 }, map[int]int{6000: 500, 60_000: 10}},
		"only suspect graphs":           {[]int{9}, func(int) time.Duration { return ms }, map[int]int{9: 8000}},
	} {
		tested := simulate(t, c.sizes, c.cost)
		for size, least := range c.least {
			if tested[size] < least {
				t.Errorf("%s: tested %v, want %d of size %d", name, tested, least, size)
			}
		}
	}
}
