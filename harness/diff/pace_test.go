package diff

import (
	"testing"
	"time"
)

// simulate offers graphs of the given sizes in turn until the budget is spent, and
// returns how many of each were tested. Size 9 is known to crash the program, and a
// large graph comes once, and waits until it is admitted.
func simulate(t *testing.T, sizes []int, cost func(size int) time.Duration) map[int]int {
	t.Helper()
	p, tested := newPacer(), map[int]int{}
	p.budget = defaultWork
	for i := range 1_000_000 {
		if p.isSpent() {
			return tested
		}
		size := sizes[i%len(sizes)]
		a := accountOf(size)
		switch {
		case size == 9:
			a = crashing
		case size > 4000 && tested[size] > 0:
			continue
		case size > 4000:
			a = large
		}
		if ticket, ok := p.admit(a, size); ok {
			p.charge(ticket, size, cost(size))
			tested[size]++
		}
	}
	t.Fatal("the pacer lets too little through:", tested)
	return nil
}

func TestPacerSharesWorkByCost(t *testing.T) {
	const ms = time.Millisecond
	sizes := []int{10, 6000, 60_000, 1_000_000, 9, 10, 40, 200}
	linear := func(size int) time.Duration { return ms + time.Duration(size)*200 }
	costly := func(when func(size int) bool, cost time.Duration) func(int) time.Duration {
		return func(size int) time.Duration {
			if when(size) {
				return cost
			}
			return ms
		}
	}
	for name, c := range map[string]struct {
		sizes       []int
		cost        func(size int) time.Duration
		least, most map[int]int
	}{
		"linear":        {sizes, linear, map[int]int{10: 1000, 200: 300, 1_000_000: 1}, nil},
		"slow to start": {sizes, func(size int) time.Duration { return 50*ms + linear(size) }, map[int]int{10: 50, 1_000_000: 1}, nil},
		"quadratic": {
			sizes, func(size int) time.Duration { return ms + time.Duration(size*size)*20 },
			map[int]int{10: 1500, 200: 500, 6000: 1}, map[int]int{1_000_000: 0},
		},
		"asleep on large graphs": {sizes, costly(func(size int) bool { return size > 100 }, 3000*ms), map[int]int{10: 1000, 40: 500}, nil},
		"restarted after a known crash": {
			sizes[4:], costly(func(size int) bool { return size == 9 }, 400*ms),
			map[int]int{10: 1500, 9: 1}, map[int]int{9: 3},
		},
		"no tiny graphs":       {[]int{200, 2000}, linear, map[int]int{200: 1000, 2000: 1000}, nil},
		"only crashing graphs": {[]int{9}, linear, map[int]int{9: 8000}, nil},
	} {
		tested := simulate(t, c.sizes, c.cost)
		for size, least := range c.least {
			if tested[size] < least {
				t.Errorf("%s: tested %v, want %d of size %d", name, tested, least, size)
			}
		}
		for size, most := range c.most {
			if tested[size] > most {
				t.Errorf("%s: tested %v, want at most %d of size %d", name, tested, most, size)
			}
		}
	}
}
