package truth

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// This file checks the answers about weights, directions and terminals.

// dressed returns g with random weights and terminals, for the questions that take them.
func dressed(r *rand.Rand, g *graph.Graph) *graph.Graph {
	pool := []int64{0, 1, 2, 7, 1 << 62, graph.Infinite}[:1+r.IntN(6)]
	weights := make([]int64, g.NumEdges())
	for e := range weights {
		weights[e] = pool[r.IntN(len(pool))]
	}
	if g.NumVertices() >= 2 {
		g = testgraph.WithRandomTerminals(r, g)
	}
	g, _ = g.WithWeights(weights)
	return g
}

// leavingArcs is like leaving, but heeds directions.
func (s *subject) leavingArcs(side []int32) []int32 {
	return slices.DeleteFunc(s.leaving(side), func(e int32) bool {
		tail, _ := s.g.Edge(e)
		return s.g.Directed() && !slices.Contains(side, tail)
	})
}

// weightOf returns nil for an infinite weight.
func (s *subject) weightOf(edges []int32) *big.Int {
	sum := new(big.Int)
	for _, e := range edges {
		if s.g.Weight(e) == graph.Infinite {
			return nil
		}
		sum.Add(sum, big.NewInt(s.g.Weight(e)))
	}
	return sum
}

func (s *subject) isSourceSide(side []int32, r *result) bool {
	inSide := func(v int32) bool { return slices.Contains(side, v) }
	return !slices.ContainsFunc(r.Sources, func(v int32) bool { return !inSide(v) }) && !slices.ContainsFunc(r.Sinks, inSide)
}

// lightestCut tries every side, and returns nil if no cut is finite.
func (s *subject) lightestCut(r *result) (least *big.Int) {
	for set := 1; set < 1<<s.g.NumVertices()-1; set++ {
		side := slices.DeleteFunc(allVertices(s.g), func(v int32) bool { return set>>v&1 == 0 })
		weight := s.weightOf(s.leavingArcs(side))
		if weight != nil && s.isSourceSide(side, r) && (least == nil || weight.Cmp(least) < 0) {
			least = weight
		}
	}
	return least
}

func (s *subject) checkValuedCut(r *result) {
	least := s.lightestCut(r)
	s.equal("directed", r.Directed, s.g.Directed())
	s.equal("infinite", r.Infinite, least == nil && s.g.NumVertices() >= 2)
	if least == nil {
		s.equal("value, cut, side and flow", []any{string(r.Value), r.Cut, r.Side, r.Flow}, "[null [] [] []]")
		return
	}
	s.equal("value", string(r.Value), least)
	s.equal("weight of the cut", s.weightOf(s.numbers(r.Cut)), least)
	s.equal("cut", s.numbers(r.Cut), s.leavingArcs(r.Side))
	s.holds("the side has the sources", s.isSourceSide(r.Side, r))
	if r.Sources != nil {
		s.checkFlow(r, least)
	} else if !s.g.Directed() {
		s.checkCut(r)
	}
}

func (s *subject) checkTerminals(r *result) {
	sources, sinks := s.g.Terminals()
	s.equal("sources and sinks", []vertices{r.Sources, r.Sinks}, [][]int32{sources, sinks})
}

func (s *subject) checkFlow(r *result, value *big.Int) {
	balance, arrived := make([]big.Int, s.g.NumVertices()), new(big.Int)
	for i, e := range s.numbers(r.Flow) {
		amount, from, to := r.Flow[i].Amount, r.Flow[i].Ends[0], r.Flow[i].Ends[1]
		capacity := s.weightOf([]int32{e})
		tail, _ := s.g.Edge(e)
		s.holds("the flow fits its edge", amount.Sign() > 0 && (capacity == nil || amount.Cmp(capacity) <= 0))
		s.holds("the flow follows its arc", !s.g.Directed() || from == tail)
		balance[from].Sub(&balance[from], amount)
		balance[to].Add(&balance[to], amount)
	}
	for _, v := range allVertices(s.g) {
		if slices.Contains(r.Sinks, v) {
			arrived.Add(arrived, &balance[v])
		} else if !slices.Contains(r.Sources, v) {
			s.equal("balance", &balance[v], 0)
		}
	}
	s.equal("value of the flow", arrived, value)
	if s.g.Weights() == nil {
		s.equal("routes", len(r.Routes), value)
		s.checkRoutes(r)
	}
}

// checkRoutes wants paths from a source to a sink that share no edge.
func (s *subject) checkRoutes(r *result) {
	used := s.numbers(slices.Concat(r.Routes...))
	s.equal("edges of the routes", slices.Compact(sorted(used)), sorted(used))
	for _, route := range r.Routes {
		at := route[0].Ends[0]
		s.holds("a route starts at a source", slices.Contains(r.Sources, at))
		for _, e := range route {
			s.equal("a route goes on from", e.Ends[0], at)
			at = e.Ends[1]
		}
		s.holds("a route ends at a sink", slices.Contains(r.Sinks, at))
	}
}

func (s *subject) checkMinSeparator(r *result) {
	n := s.g.NumVertices()
	want := fmt.Sprint(s.vertexConnectivity())
	if n < 2 {
		want = "null"
	}
	s.equal("value", string(r.Value), want)
	if s.vertexConnectivity() >= n-1 {
		s.equal("separator and side", []any{r.Separator, r.Side}, "[[] []]")
		return
	}
	s.equal("size of the separator", len(r.Separator), want)
	s.checkSeparator(r)
}

// checkTerminalSeparator needs no search: as many disjoint routes as separating vertices
// prove each other best.
func (s *subject) checkTerminalSeparator(r *result) {
	s.checkRoutes(r)
	if r.Neighbours {
		s.equal("value, separator and route", []any{string(r.Value), r.Separator, len(r.Routes[0])}, "[null [] 1]")
		return
	}
	s.equal("value", string(r.Value), len(r.Separator))
	s.equal("routes", len(r.Routes), len(r.Separator))
	s.holds("the side has the sources", s.isSourceSide(r.Side, r))
	s.checkSideIsParted(r)
	passed := slices.Concat(r.Sources, r.Sinks)
	s.holds("no terminal is taken out", !slices.ContainsFunc(r.Separator, func(v int32) bool { return slices.Contains(passed, v) }))
	for _, route := range r.Routes {
		for _, e := range route[1:] {
			s.holds("the routes share no vertex", !slices.Contains(passed, e.Ends[0]))
			passed = append(passed, e.Ends[0])
		}
	}
}

// valuedCut writes the summary of a cut with weights, directions or terminals.
func (w *sheet) valuedCut(r *result) {
	heading, noun := "minimum cut"+w.places(r)+": ", w.noun()
	switch {
	case r.Infinite:
		w.line("%snone, since every cut has an edge of infinite weight", heading)
		return
	case len(r.Side) == 0:
		w.line("%snone, it has fewer than two vertices", heading)
		return
	case w.g.Weights() != nil:
		heading += fmt.Sprintf("weight %s, in ", r.Value)
	}
	reason := ""
	switch {
	case len(r.Cut) > 0:
	case r.Sources != nil:
		reason = ", since no path leads from a source to a sink"
	case r.Directed:
		reason = ", since it is not strongly connected"
	default:
		reason = ", since it is not connected"
	}
	w.line("%s%s%s", heading, count(len(r.Cut), noun), reason)
	var rows []row
	for i, name := range w.edgeNames(r.Cut) {
		if weight := r.Cut[i].Weight; weight != nil {
			rows = append(rows, row{*weight, fmt.Sprint(*weight, ": ", name)})
		} else {
			rows = append(rows, row{text: name})
		}
	}
	w.rows(rows)
	switch rest := slices.DeleteFunc(allVertices(w.g), func(v int32) bool { return slices.Contains(r.Side, v) }); {
	case r.Sources != nil && w.g.Weights() != nil:
		w.side("on the source side", r.Side)
		w.line("maximum flow: %s, along %s", r.Value, count(len(r.Flow), noun))
	case r.Sources != nil:
		w.side("on the source side", r.Side)
		w.routes("routes that share no edge", r)
	case !r.Directed:
		w.side("cut off", r.Side)
	case len(rest) < len(r.Side):
		w.line("  without the cut, %s cannot be reached from the rest: %s", count(len(rest), "vertex"), few(names(rest), ", ", ""))
	default:
		w.line("  without the cut, %s cannot reach the rest: %s", count(len(r.Side), "vertex"), few(names(r.Side), ", ", ""))
	}
}

func (w *sheet) places(r *result) string {
	set := func(list []int32) string {
		if len(list) == 1 {
			return fmt.Sprint(list[0])
		}
		return "(" + few(names(list), ", ", "") + ")"
	}
	if r.Sources == nil {
		return ""
	}
	return " from " + set(r.Sources) + " to " + set(r.Sinks)
}

func (w *sheet) routes(heading string, r *result) {
	var rows []row
	for _, route := range r.Routes {
		text := fmt.Sprint(route[0].Ends[0])
		for _, e := range route {
			text += w.link() + fmt.Sprint(e.Ends[1])
		}
		rows = append(rows, row{text: text})
	}
	w.counted(heading, rows)
}

func (w *sheet) minSeparator(r *result) {
	value := string(r.Value)
	switch {
	case r.Neighbours:
		ends := r.Routes[0][0].Ends
		w.line("minimum separator%s: none, since %d and %d are neighbours, so that no set of other vertices parts them", w.places(r), ends[0], ends[1])
	case w.c.Question() == cert.MinimumTerminalSeparator:
		w.line("minimum separator%s: %s", w.places(r), count(len(r.Separator), "vertex"))
		w.witness(&result{Separator: r.Separator})
		w.side("on the source side", r.Side)
		w.routes("routes that share no vertex between their ends", r)
	case value == "null":
		w.line("vertex connectivity: none, it has fewer than two vertices")
	case len(r.Side) == 0:
		w.line("vertex connectivity: %s; any two vertices are neighbours, so there is no separator", value)
	case value == "0":
		w.line("vertex connectivity: 0, it is not connected")
		w.witness(r)
	default:
		w.line("vertex connectivity: %s, and a minimum separator is", value)
		w.witness(r)
	}
}
