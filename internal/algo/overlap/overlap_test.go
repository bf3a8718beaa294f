package overlap_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/internal/algo/overlap"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

func overlaps(a, b overlap.Interval) bool {
	return a.Left <= b.Left && b.Left <= a.Right && a.Right <= b.Right ||
		b.Left <= a.Left && a.Left <= b.Right && b.Right <= a.Right
}

// classes labels each of n nodes with the least one connected to it.
func classes(n int, joined func(a, b int) bool) []int {
	label := make([]int, n)
	for a := range label {
		label[a] = a
	}
	for range n {
		for a := range n {
			for b := range n {
				if joined(a, b) {
					label[a] = min(label[a], label[b])
				}
			}
		}
	}
	return label
}

func TestSweepsKeepTheComponents(t *testing.T) {
	rng := rand.New(rand.NewPCG(8, 8))
	var g overlap.Graph
	for range testgraph.Cases(10_000, 300_000) {
		intervals, width := make([]overlap.Interval, rng.IntN(9)), 1+rng.Int32N(30)
		for i := range intervals {
			a, b := 5+rng.Int32N(width), 5+rng.Int32N(width) // ties and single points too
			intervals[i] = overlap.Interval{Left: min(a, b), Right: max(a, b), Owner: int32(i)}
		}
		g.Build(nil, slices.Clone(intervals), len(intervals))
		got := classes(len(intervals), func(a, b int) bool {
			joined := slices.Contains(slices.Collect(g.Neighbours(int32(a))), int32(b))
			if joined && !overlaps(intervals[a], intervals[b]) {
				t.Fatalf("%v: %d and %d are joined but do not overlap", intervals, a, b)
			}
			return joined
		})
		if want := classes(len(intervals), func(a, b int) bool { return overlaps(intervals[a], intervals[b]) }); !slices.Equal(got, want) {
			t.Fatalf("%v: components %v, want %v", intervals, got, want)
		}
	}
}
