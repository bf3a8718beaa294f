// Package impact ranks the cuts in a cactus by the harm that they do.
package impact

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// Losses says how many vertices a cut separates from the rest of their
// connected part: the size of its smaller side.
type Losses struct {
	Bridge []int32 // for each bridge
	Cycle  []int32 // for the worst pair of edges on each cycle
	Parts  int     // the number of connected parts
}

// Of returns the losses of a valid certificate, in O(n+m).
func Of(g *graph.Graph, c *cert.Components) Losses {
	below, whole, parts := weigh(g, c)
	l := Losses{Parts: parts}
	for _, d := range c.Bridges {
		child := c.Blob[g.Head(d)]
		l.Bridge = append(l.Bridge, min(below[child], whole[child]-below[child]))
	}
	for _, cycle := range c.Cycles.All() {
		// Two edges cut off a run of the cycle's children. For each end of the
		// run, the best start makes it just over or just under half.
		child := func(i int) int32 { return c.Blob[g.Head(cycle[i])] }
		total, run, start, worst := whole[child(0)], int32(0), 0, int32(0)
		for end := range len(cycle) - 1 {
			for run += below[child(end)]; 2*run > total; start++ {
				worst = max(worst, total-run)
				run -= below[child(start)]
			}
			worst = max(worst, run)
		}
		l.Cycle = append(l.Cycle, worst)
	}
	return l
}

// weigh returns, for each blob, the number of vertices in it and under it in
// the certificate's forest, and the number in its whole tree.
func weigh(g *graph.Graph, c *cert.Components) (below, whole []int32, trees int) {
	blobs := int32(0)
	below = make([]int32, len(c.Blob))
	for _, b := range c.Blob {
		below[b]++
		blobs = max(blobs, b+1)
	}
	parent := make([]int32, blobs)
	for b := range parent {
		parent[b] = int32(b)
	}
	for _, d := range c.Bridges {
		parent[c.Blob[g.Head(d)]] = c.Blob[g.Tail(d)]
	}
	for _, cycle := range c.Cycles.All() {
		for _, d := range cycle[1:] {
			parent[c.Blob[g.Tail(d)]] = c.Blob[g.Tail(cycle[0])]
		}
	}
	for b := blobs - 1; b >= 0; b-- {
		if parent[b] != b {
			below[parent[b]] += below[b]
		}
	}
	whole = make([]int32, blobs)
	for b := range blobs {
		if parent[b] == b {
			whole[b] = below[b]
			trees++
		} else {
			whole[b] = whole[parent[b]]
		}
	}
	return below, whole, trees
}
