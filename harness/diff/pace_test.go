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
	for i, spent := 0, time.Duration(0); spent < budget; i++ {
		g, err := graph.New(sizes[i%len(sizes)], nil)
		if err != nil || i > 1e6 {
			t.Fatal("the pacer lets nothing through:", err)
		}
		offered := item{Case: cases.Case{Graph: g}}
		if g.NumVertices() == 9 {
			offered.traits = cases.Loops
		}
		if it, ready, _ := p.offer(offered); ready {
			size := cases.Size(it.Graph)
			p.charge(it, cost(size))
			tested[size]++
			spent += cost(size)
		}
	}
	return tested
}

func TestPacerSharesTimeByCost(t *testing.T) {
	const ms = time.Millisecond
	sizes := []int{6000, 60_000, 1_000_000, 9, 10, 10, 40, 200}
	for name, c := range map[string]struct {
		sizes []int
		cost  func(size int) time.Duration
		least map[int]int
	}{
		"linear":                        {sizes, func(size int) time.Duration { return ms + time.Duration(size)*200 }, map[int]int{10: 1000, 200: 300, 1_000_000: 1}},
		"quadratic":                     {sizes, func(size int) time.Duration { return ms + time.Duration(size*size)*20 }, map[int]int{10: 1500, 200: 500, 6000: 1}},
		"asleep on large graphs":        {sizes, func(size int) time.Duration { return map[bool]time.Duration{false: ms, true: 3000 * ms}[size > 100] }, map[int]int{10: 1000, 40: 500}},
		"restarted after a known crash": {sizes[3:], func(size int) time.Duration { return map[bool]time.Duration{false: ms, true: 400 * ms}[size == 9] }, map[int]int{10: 1500, 9: 1}},
		"only large graphs":             {sizes[:3], func(size int) time.Duration { return time.Duration(size) * 1000 }, map[int]int{6000: 500, 60_000: 10}},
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
