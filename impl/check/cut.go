package check

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

func tooSmall(g *graph.Graph) error {
	if n := g.NumVertices(); n >= 2 {
		return fmt.Errorf("the graph has %d vertices, not fewer than two", n)
	}
	return nil
}

// cut checks that the edges of c, two at most, are exactly those that leave
// its side. It leaves the side marked in k.inSide.
func (k *Checker) cut(g *graph.Graph, c *cert.Cut) error {
	if len(c.Edges) > 2 {
		return fmt.Errorf("the cut has %d edges, more than two", len(c.Edges))
	}
	if err := k.markSide(g, c.Side); err != nil {
		return err
	}
	inSide := k.inSide
	crossing, ends := 0, g.Ends()
	for d := 0; d+1 < len(ends); d += 2 {
		if inSide[ends[d]] == inSide[ends[d+1]] {
			continue
		}
		if !slices.Contains(c.Edges, int32(d/2)) {
			return fmt.Errorf("edge %d leaves the side but is not in the cut", d/2)
		}
		crossing++
	}
	if crossing != len(c.Edges) {
		return errors.New("the cut lists an edge twice, or one that does not leave the side")
	}
	return nil
}

// markSide checks that side lists some vertices, neither none nor all, and
// marks them in k.inSide.
func (k *Checker) markSide(g *graph.Graph, side []int32) error {
	n := g.NumVertices()
	if len(side) == 0 || len(side) >= n {
		return fmt.Errorf("the side lists %d of %d vertices, so one side of the cut is empty", len(side), n)
	}
	k.inSide = zeroed(k.inSide, n)
	for _, v := range side {
		if v < 0 || int(v) >= n {
			return fmt.Errorf("the side lists vertex %d, which does not exist", v)
		}
		if k.inSide[v] {
			return fmt.Errorf("the side lists vertex %d twice", v)
		}
		k.inSide[v] = true
	}
	return nil
}

// anyCut checks that edges lists exactly those that leave side, in increasing
// order. A graph without a cut takes two empty lists.
func (k *Checker) anyCut(g *graph.Graph, edges, side []int32) error {
	if g.NumVertices() < 2 && len(edges)+len(side) == 0 {
		return nil
	}
	if err := k.markSide(g, side); err != nil {
		return err
	}
	return k.leavingEdges(g, edges)
}

// leavingEdges checks that edges lists exactly those that leave the side in k.inSide,
// in increasing order. An arc leaves only from its first end.
func (k *Checker) leavingEdges(g *graph.Graph, edges []int32) error {
	directed := g.Directed()
	for d, ends := 0, g.Ends(); d+1 < len(ends); d += 2 {
		first, second := k.inSide[ends[d]], k.inSide[ends[d+1]]
		if first == second || directed && second {
			continue
		}
		if len(edges) == 0 || edges[0] != int32(d/2) {
			return fmt.Errorf("edge %d is the next to leave the side, but not the next in the cut", d/2)
		}
		edges = edges[1:]
	}
	if len(edges) > 0 {
		return fmt.Errorf("the cut goes on with edge %d, but no more edges leave the side", edges[0])
	}
	return nil
}

func (k *Checker) kCut(g *graph.Graph, c *cert.KCut) error {
	if len(c.Edges) >= int(c.K) {
		return fmt.Errorf("the cut has %d edges, not fewer than k = %d", len(c.Edges), c.K)
	}
	return k.anyCut(g, c.Edges, c.Side)
}

// minCut checks that the edges of c are a cut, and that none has fewer.
func (k *Checker) minCut(g *graph.Graph, c *cert.MinCut) error {
	if err := k.anyCut(g, c.Edges, c.Side); err != nil {
		return err
	}
	if len(c.Edges) > 0 {
		return k.growth.connected(g, int32(len(c.Edges)), c.Paths)
	}
	if c.Paths.Len() > 0 {
		return errors.New("there are paths, but the cut has no edge")
	}
	return nil
}
