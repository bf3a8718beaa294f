// These tests know nothing of how the checker works. They offer it every certificate up to some
// size, on every tiny graph, and hold what it accepts to the definitions.

package check_test

import (
	"iter"
	"math/big"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// everyWeighting yields each graph on n vertices in which each pair has no edge, or one with any
// of the weights. In a directed graph, that goes for each ordered pair.
func everyWeighting(n int, directed bool, weights ...int64) iter.Seq[*graph.Graph] {
	var pairs [][2]int64
	for pair := range tuples[int32](2, n) {
		if pair[0] < pair[1] || directed && pair[0] > pair[1] {
			pairs = append(pairs, [2]int64{int64(pair[0]), int64(pair[1])})
		}
	}
	return func(yield func(*graph.Graph) bool) {
		for choice := range tuples[int32](len(pairs), 1+len(weights)) {
			var edges []weightedEdge
			for i, pair := range pairs {
				if choice[i] > 0 {
					edges = append(edges, weightedEdge{pair[0], pair[1], weights[choice[i]-1]})
				}
			}
			g := testgraph.Weighted(n, edges...)
			if directed {
				g = g.AsDirected()
			}
			if !yield(g) {
				return
			}
		}
	}
}

// A weightClaim names a cut, or with an empty side says that none is finite.
type weightClaim struct {
	value       cert.Amount
	edges, side []int32
	isTrue      bool
}

// weightClaims returns a claim for each side of g that has a vertex outside it, the empty one too.
func weightClaims(g *graph.Graph) (claims []weightClaim) {
	least := testgraph.LeastCut(g)
	sources, sinks := g.Terminals()
	for has := range tuples[int32](g.NumVertices(), 2) {
		var c weightClaim
		for v, in := range has {
			if in == 1 {
				c.side = append(c.side, int32(v))
			}
		}
		weight, finite := new(big.Int), true
		for e := range int32(g.NumEdges()) {
			if u, v := g.Edge(e); has[u] > has[v] || has[u] < has[v] && !g.Directed() {
				c.edges, finite = append(c.edges, e), finite && g.Weight(e) != graph.Infinite
				weight.Add(weight, big.NewInt(g.Weight(e)))
			}
		}
		high, low := new(big.Int).DivMod(weight, new(big.Int).Lsh(big.NewInt(1), 64), new(big.Int))
		c.value = cert.Amount{Hi: high.Uint64(), Lo: low.Uint64()}
		parts := sources == nil || has[sources[0]] == 1 && has[sinks[0]] == 0
		c.isTrue = parts && finite && least != nil && weight.Cmp(least) == 0
		if len(c.side) == 0 {
			c.isTrue = least == nil
		}
		if len(c.side) < len(has) {
			claims = append(claims, c)
		}
	}
	return claims
}

// everyRowsOf returns each way to spread up to so many darts of g over the rows.
func everyRowsOf(g *graph.Graph, rows, most int) (all []cert.Paths) {
	for length := range most + 1 {
		for rowOf := range tuples[int32](length, rows) {
			for chosen := range tuples[int32](length, 2*g.NumEdges()) {
				if !slices.IsSorted(rowOf) || g.NumEdges() == 0 && length > 0 {
					break
				}
				lists := make([]darts, rows)
				for i, d := range chosen {
					lists[rowOf[i]] = append(lists[rowOf[i]], graph.Dart(d))
				}
				all = append(all, pathList(lists...))
			}
		}
	}
	return all
}

// provable reports whether the checker accepts the claim with any root and order, and any of pushes.
func provable(checker *check.Checker, g *graph.Graph, claim weightClaim, pushes []cert.Paths) bool {
	c := cert.WeightedCut{Value: claim.value, Edges: claim.edges, Side: claim.side}
	if checker.Certificate(g, &c) == nil {
		return true
	}
	for turns := range tuples[int32](1+pushes[0].Len(), g.NumVertices()) {
		c.Root, c.Order = turns[0], turns[1:]
		// An order that is no permutation is tried only without pushes, to save time.
		tries := pushes[:1]
		if len(slices.Compact(slices.Sorted(slices.Values(turns[:g.NumVertices()])))) == g.NumVertices() {
			tries = pushes
		}
		for _, c.Pushes = range tries {
			if checker.Certificate(g, &c) == nil {
				return true
			}
		}
	}
	return false
}

func TestExactlyTheMinimumWeightedCutsAreProvable(t *testing.T) {
	const huge = graph.Infinite - 1
	long := testgraph.Cases(0, 1)
	var checker check.Checker
	for _, search := range []struct {
		n        int
		directed bool
		weights  []int64
		darts    int
	}{
		{3, false, []int64{1, 2, huge, graph.Infinite}, 2 + long},
		{3, true, []int64{1, graph.Infinite}[:1+long], 1},
		{4, false, []int64{1, 2}[:1+long], 1},
	} {
		rows := search.n - 1
		if search.directed {
			rows *= 2
		}
		for g := range everyWeighting(search.n, search.directed, search.weights...) {
			pushes := everyRowsOf(g, rows, search.darts)
			for _, claim := range weightClaims(g) {
				if provable(&checker, g, claim, pushes) != claim.isTrue {
					t.Fatalf("ends %v, weights %v: the checker is wrong about %+v", g.Ends(), g.Weights(), claim)
				}
			}
		}
	}
}

func TestExactlyTheMaximumFlowsAreAccepted(t *testing.T) {
	const most = 5 // on an edge, either way: one more than the finite weights beside an infinite one
	var checker check.Checker
	for g := range everyWeighting(3, false, 1, 2, graph.Infinite) {
		// The terminals take all places, so that the edges run with the flow and against it.
		for _, g := range []*graph.Graph{
			testgraph.Between(g, []int32{0}, []int32{2}),
			testgraph.Between(g, []int32{0}, []int32{1}).AsDirected(),
			testgraph.Between(g, []int32{1}, []int32{2}).AsDirected(),
		} {
			for _, claim := range weightClaims(g) {
				accepted := false
				for flows := range tuples[int32](g.NumEdges(), 2*most+1) {
					c := cert.MaxFlow{Value: claim.value, Edges: claim.edges, Side: claim.side}
					c.Sources, c.Sinks = g.Terminals()
					balance, fits := setFlow(g, &c, flows, most)
					if checker.Certificate(g, &c) != nil {
						continue
					}
					accepted = true
					value := balance[c.Sinks[0]]
					if !fits || value != -balance[c.Sources[0]] || len(c.Side) > 0 && uint64(value) != c.Value.Lo {
						t.Fatalf("ends %v, weights %v: the checker accepts the flow of %+v", g.Ends(), g.Weights(), c)
					}
				}
				if accepted != claim.isTrue {
					t.Fatalf("ends %v, weights %v: the checker is wrong about %+v", g.Ends(), g.Weights(), claim)
				}
			}
		}
	}
}

// setFlow has each edge carry its number in flows less offset. It returns what each vertex gains
// by that, and whether the edges can carry it.
func setFlow(g *graph.Graph, c *cert.MaxFlow, flows []int32, offset int32) (balance [3]int64, fits bool) {
	fits = true
	for e, flow := range flows {
		d, amount := graph.Dart(2*e), int64(flow-offset)
		if amount < 0 {
			d, amount, fits = d.Reverse(), -amount, fits && !g.Directed()
		}
		if amount > 0 {
			c.Darts, c.Amounts = append(c.Darts, d), append(c.Amounts, cert.Amount{Lo: uint64(amount)})
		}
		balance[g.Tail(d)] -= amount
		balance[g.Head(d)] += amount
		fits = fits && amount <= g.Weight(int32(e))
	}
	return balance, fits
}
