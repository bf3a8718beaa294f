package overlap_test

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/internal/algo/overlap"
)

// A pointSet has two or more points, in increasing order.
type pointSet []int32

func (s pointSet) last() int32 { return s[len(s)-1] }

func (s pointSet) crosses(other pointSet) bool {
	enters := func(a, b pointSet) bool {
		return slices.ContainsFunc(a, func(p int32) bool { return b[0] < p && p < b.last() })
	}
	return enters(s, other) && enters(other, s)
}

// randomPointSets returns different sets, in the order of opening.
func randomPointSets(r *rand.Rand, points int32) []pointSet {
	var sets []pointSet
	for range r.IntN(10) {
		var s pointSet
		for range 2 + r.IntN(3) {
			s = append(s, r.Int32N(points))
		}
		slices.Sort(s)
		if s = slices.Compact(s); len(s) >= 2 && !slices.ContainsFunc(sets, func(o pointSet) bool { return len(s) == 2 && slices.Equal(s, o) }) {
			sets = append(sets, s)
		}
	}
	slices.SortFunc(sets, func(a, b pointSet) int {
		return cmp.Or(cmp.Compare(a[0], b[0]), cmp.Compare(b.last(), a.last()), cmp.Compare(len(a), len(b)))
	})
	return sets
}

// crossingComponents sweeps the mirror image, since the sweep runs downwards.
func crossingComponents(c *overlap.Crossings, sets []pointSet, points int32) (components [][]int32) {
	c.Reset(nil, len(sets))
	for p := range points {
		for component := c.Close(-p); component != nil; component = c.Close(-p) {
			components = append(components, slices.Clone(component))
		}
		if least := slices.IndexFunc(sets, func(s pointSet) bool { return slices.Contains(s, p) }); least >= 0 {
			c.Touch(int32(least), -p)
		}
		for i, s := range sets {
			if s[0] == p {
				c.Open(int32(i), -s.last())
			}
		}
	}
	return components
}

func TestCrossingsAgreeWithAllPairs(t *testing.T) {
	var c overlap.Crossings
	r := rand.New(rand.NewPCG(1, 1))
	for range 30_000 {
		points := 2 + r.Int32N(14)
		sets := randomPointSets(r, points)
		var closed []int32
		for _, component := range crossingComponents(&c, sets, points) {
			for i, s := range component {
				crosses := func(other int32) bool { return sets[s].crosses(sets[other]) }
				if slices.Contains(closed, s) || slices.ContainsFunc(closed, crosses) || s < component[0] ||
					i > 0 && !slices.ContainsFunc(component[:i], crosses) {
					t.Fatalf("set %d is misplaced in the component %v of %v", s, component, sets)
				}
			}
			closed = append(closed, component...)
		}
		if len(closed) != len(sets) {
			t.Fatalf("only %v of %v were closed", closed, sets)
		}
	}
}
