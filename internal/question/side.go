package question

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/tricert/tricert/impl/graph"
)

// sideForms returns the other forms of a question whose answer is the value of a cut.
func sideForms(f cut) map[string]Form {
	f.withSide = true
	return map[string]Form{"side": f}
}

// checkSide checks the vertices that follow a right value. A graph may have many minimum
// cuts, so they are not compared with ours: any will do that has this value.
func (f cut) checkSide(g *graph.Graph, a Answer) error {
	n := g.NumVertices()
	wrong := func(format string, args ...any) error {
		kind, noun := "wrong side", "side"
		if f.ofVertices {
			kind, noun = "wrong separator", "separator"
		}
		detail := fmt.Sprintf("the value %s is right, but the %s %s ", f.Summary(a), noun, someVertices(a.Side))
		return &Difference{Kind: kind, Detail: detail + fmt.Sprintf(format, args...)}
	}
	listed := make([]bool, n)
	for _, v := range a.Side {
		if v < 0 || int(v) >= n || listed[v] {
			return wrong("has %d twice, or the graph has no such vertex", v)
		}
		listed[v] = true
	}
	var flaw string
	switch {
	case a.Value == nil || a.Value.Sign() < 0: // there is no cut to show
	case f.ofVertices:
		flaw = separatorFlaw(g, a, listed)
	default:
		flaw = f.sideFlaw(g, a, listed)
	}
	if flaw != "" {
		return wrong("%s", flaw)
	}
	return nil
}

// sideFlaw says why the listed vertices are no side of a cut of the given value, if they are not.
func (f cut) sideFlaw(g *graph.Graph, a Answer, listed []bool) string {
	sources, sinks := g.Terminals()
	switch {
	case slices.ContainsFunc(sources, func(v int32) bool { return !listed[v] }):
		return "lacks the source"
	case slices.ContainsFunc(sinks, func(v int32) bool { return listed[v] }):
		return "holds the sink"
	case len(a.Side) == 0 || len(a.Side) == len(listed):
		return "cuts nothing off"
	}
	var sum, weight big.Int
	for e := range int32(g.NumEdges()) {
		u, v := g.Edge(e)
		leaves := listed[u] != listed[v] && (listed[u] || !g.Directed())
		if leaves && g.Weight(e) == graph.Infinite {
			return "has a cut of inf"
		}
		if leaves {
			sum.Add(&sum, weight.SetInt64(g.Weight(e)))
		}
	}
	if sum.Cmp(a.Value) != 0 {
		return "has a cut of " + f.Summary(Answer{Value: &sum})
	}
	return ""
}

// separatorFlaw is the same for vertices that are to be removed. A complete graph has no
// separator, and libraries give either no vertex for it or all but one.
func separatorFlaw(g *graph.Graph, a Answer, listed []bool) string {
	size, value := len(a.Side), int(a.Value.Int64())
	sources, sinks := g.Terminals()
	isListed := func(v int32) bool { return listed[v] }
	isComplete := sources == nil && value == len(listed)-1
	switch {
	case isComplete && (size == 0 || size == value):
		return ""
	case size != value:
		return "is of another size"
	case slices.ContainsFunc(slices.Concat(sources, sinks), isListed):
		return "holds the source or the sink"
	}
	queue := slices.Clone(sources)
	if sources == nil {
		queue = []int32{int32(slices.Index(listed, false))}
	}
	seen, adjacency := slices.Clone(listed), graph.NewAdjacency(g)
	for ; len(queue) > 0; queue = queue[1:] {
		if v := queue[0]; !seen[v] {
			seen[v] = true
			for _, d := range adjacency.Darts(v) {
				queue = append(queue, g.Head(d))
			}
		}
	}
	if !slices.Contains(seen, false) || slices.ContainsFunc(sinks, func(v int32) bool { return seen[v] }) {
		return "does not separate"
	}
	return ""
}
