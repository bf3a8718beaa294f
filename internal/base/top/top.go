// Package top picks the few greatest of many things, without sorting them all.
package top

import (
	"cmp"
	"slices"
)

// Indices returns the k numbers below n that have the greatest weight, or all if
// there are fewer. The greatest comes first, and of equals the earlier. It calls
// weight once for each, and takes O(nk) time, so k is meant to be small.
func Indices[W cmp.Ordered](n, k int, weight func(i int) W) []int {
	var best []int
	var weights []W
	for i := range n {
		w := weight(i)
		at := len(best)
		for at > 0 && weights[at-1] < w {
			at--
		}
		if at < k {
			kept := min(len(best), k-1)
			best = slices.Insert(best[:kept], at, i)
			weights = slices.Insert(weights[:kept], at, w)
		}
	}
	return best
}
