package check

import (
	"fmt"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// components checks a [cert.KComponents].
//
// The components are not too fine: the parts form a forest, each of whose edges
// is a cut of fewer than k edges. They are not too coarse: no part has two
// roots, each done vertex has k paths to the root of its part, and each split
// is along a minimum cut, so that a hub connects nothing better than the half
// that it stands for. docs/any-k.md has the whole argument.
func (w *growth) components(g *graph.Graph, c *cert.KComponents) error {
	n, hubs, newEdges := g.NumVertices(), 2*c.Cuts.Len(), len(c.Cuts.Darts())
	if len(c.Part) != n+hubs {
		return fmt.Errorf("there are %d rows of parts for %d vertices and %d hubs", len(c.Part), n, hubs)
	}
	for v, part := range c.Part {
		if part < 0 || int(part) >= len(c.Part) {
			return fmt.Errorf("vertex %d is in part %d, which cannot exist", v, part)
		}
	}
	tails := g.Ends()
	if hubs > 0 {
		tails = append(make([]int32, 0, len(tails)+2*newEdges), tails...)
	}
	if err := w.reset(c.K, tails, n+hubs, g.NumEdges()+newEdges); err != nil {
		return err
	}
	if err := w.grow(n, c); err != nil {
		return err
	}
	if err := w.restIsLight(g); err != nil {
		return err
	}
	return partsFormForest(w.tails, c.Part, n)
}

// grow follows the roots, rows and cuts of c, for a graph of n vertices.
func (w *growth) grow(n int, c *cert.KComponents) error {
	hasRoot := make([]bool, len(c.Part))
	makeRoot := func(v int32) error {
		if v < 0 || int(v) >= n {
			return fmt.Errorf("root %d is no vertex of the graph", v)
		}
		if hasRoot[c.Part[v]] {
			return fmt.Errorf("vertex %d is a second root in part %d", v, c.Part[v])
		}
		hasRoot[c.Part[v]], w.level[v] = true, w.k
		return nil
	}
	for _, v := range c.Roots {
		if err := makeRoot(v); err != nil {
			return err
		}
	}
	cuts := 0
	for i, row := range c.Paths.All() {
		v, paths, err := w.tie(row)
		if err == nil && paths < w.k {
			if err = w.split(row, paths, c.Cuts.At(cuts), int32(n+2*cuts)); err == nil {
				err = makeRoot(v)
			}
			cuts++
		}
		if err != nil {
			return fmt.Errorf("row %d: %w", i, err)
		}
	}
	if cuts != c.Cuts.Len() {
		return fmt.Errorf("there are %d cuts, but %d rows with fewer than %d paths", c.Cuts.Len(), cuts, w.k)
	}
	return nil
}

// split checks that the paths of row, and nothing else, fill the darts of cut.
// It takes their flow back, and leads the darts through hub and hub+1.
func (w *growth) split(row []graph.Dart, paths int32, cut []graph.Dart, hub int32) error {
	if len(cut) != int(paths) {
		return fmt.Errorf("it has %d paths, but its cut has %d darts", paths, len(cut))
	}
	for _, d := range cut {
		if uint(d) >= uint(len(w.tails)) || w.along(d) != 1 {
			return fmt.Errorf("dart %d of its cut carries no unit of flow", d)
		}
	}
	for _, d := range row {
		w.push(d ^ 1)
	}
	balance := 0
	for _, d := range cut {
		head := w.tails[d^1]
		if head == hub {
			return fmt.Errorf("its cut lists dart %d twice", d)
		}
		balance += int(w.along(d))
		w.flow[len(w.tails)/2] = w.along(d)
		w.tails[d^1] = hub
		w.tails = append(w.tails, hub+1, head)
	}
	if balance != 0 {
		return fmt.Errorf("the flow across its cut was %d before, not 0", balance)
	}
	w.level[hub], w.level[hub+1] = paths, paths
	return nil
}

// restIsLight checks that the vertices that are not done have fewer than k
// edges, loops aside. It counts them in their levels, downwards from 0.
func (w *growth) restIsLight(g *graph.Graph) error {
	ends := g.Ends()
	for d, v := range ends {
		if w.level[v] <= 0 && v != ends[d^1] {
			w.level[v]--
			if w.level[v] == -w.k {
				return fmt.Errorf("vertex %d has %d or more edges, but is no root and has no row", v, w.k)
			}
		}
	}
	return nil
}

// partsFormForest checks that no edge leaves a part, and that the pairs of
// hubs, from firstHub on, close no cycle of parts.
func partsFormForest(tails, part []int32, firstHub int) error {
	for d := 0; d+1 < len(tails); d += 2 {
		if p, q := part[tails[d]], part[tails[d+1]]; p != q {
			return fmt.Errorf("after all splits, edge %d joins part %d to part %d", d/2, p, q)
		}
	}
	isChild := make([]bool, len(part))
	for hub := firstHub; hub < len(part); hub += 2 {
		child := max(part[hub], part[hub+1])
		if part[hub] == part[hub+1] {
			return fmt.Errorf("hubs %d and %d are both in part %d", hub, hub+1, child)
		}
		if isChild[child] {
			return fmt.Errorf("part %d is a child twice", child)
		}
		isChild[child] = true
	}
	return nil
}
