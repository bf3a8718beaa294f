package truth

import (
	"encoding/json"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// A result is the JSON of any command. To decode it fails on a field that is not here.
type result struct {
	Format, Certificate string
	Parallels, Loops    int
	Counts              map[string]int

	K         int
	Answer    *bool
	Value     json.RawMessage
	Cut       []edge
	Separator vertices
	Side      vertices

	Directed, Infinite, Neighbours bool
	Sources, Sinks                 vertices
	Flow                           []edge
	Routes                         [][]edge

	Components []vertices
	Bridges    []edge
	Cycles     [][]edge
	Cuts       []struct {
		CutsOff int `json:"cuts_off"`
		Edges   []edge
	}

	CutVertices     vertices   `json:"cut_vertices"`
	SeparationPairs []vertices `json:"separation_pairs"`
	SeparationRings []vertices `json:"separation_rings"`
	Nodes           []node
}

type edge struct {
	Edge, Node *int32
	Ends       vertices
	Weight     *int64
	Amount     *big.Int
}

// vertices are named by their numbers.
type vertices []int32

func (list *vertices) UnmarshalJSON(data []byte) error {
	return json.Unmarshal([]byte(strings.ReplaceAll(string(data), `"`, "")), (*[]int32)(list))
}

// numbers returns the numbers of some edges, whose ends it checks.
func (s *subject) numbers(edges []edge) (numbers []int32) {
	for _, e := range edges {
		u, v := s.g.Edge(*e.Edge)
		s.equal("ends", sorted(e.Ends), sorted([]int32{u, v}))
		hasWeight := s.g.Weights() != nil && s.g.Weight(*e.Edge) != graph.Infinite
		s.holds("the weight is right", e.Weight == nil && !hasWeight || hasWeight && *e.Weight == s.g.Weight(*e.Edge))
		numbers = append(numbers, *e.Edge)
	}
	return numbers
}

func (s *subject) checkJSON(text string) *result {
	r := &result{K: 3}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.DisallowUnknownFields()
	s.equal("decoding", decoder.Decode(r), nil)
	s.equal("certificate", r.Certificate, s.c.Kind())
	if c, hasK := s.c.(cert.AnyK); hasK {
		s.equal("k", r.K, c.ForK())
	}
	s.checkRepeats(r)
	counts := map[string]int{"vertices": s.g.NumVertices(), "edges": s.g.NumEdges()}
	switch s.c.Question() {
	case cert.EdgeConnectivity, cert.KEdgeConnectivity:
		s.checkEdgeDecision(r)
	case cert.MinimumCut:
		s.checkMinCut(r)
	case cert.MinimumWeightedCut:
		s.checkValuedCut(r)
	case cert.MaximumFlow:
		s.checkTerminals(r)
		s.checkValuedCut(r)
	case cert.MinimumSeparator:
		s.checkMinSeparator(r)
	case cert.MinimumTerminalSeparator:
		s.checkTerminals(r)
		s.checkTerminalSeparator(r)
	case cert.VertexConnectivity, cert.KVertexConnectivity:
		s.checkVertexDecision(r)
	case cert.EdgeComponents, cert.KEdgeComponents:
		s.checkComponents(r, counts)
	case cert.SPQRTrees:
		s.checkSPQR(r, counts)
	default:
		s.Fatalf("nothing checks the JSON for %s", s.c.Question())
	}
	s.equal("counts", r.Counts, counts)
	return r
}

func (s *subject) checkRepeats(r *result) {
	pairs, loops := map[[2]int32]bool{}, 0
	for e := range int32(s.g.NumEdges()) {
		if u, v := s.g.Edge(e); u == v {
			loops++
		} else if s.g.Directed() {
			pairs[[2]int32{u, v}] = true
		} else {
			pairs[[2]int32{min(u, v), max(u, v)}] = true
		}
	}
	s.equal("loops", r.Loops, loops)
	s.equal("parallels", r.Parallels, s.g.NumEdges()-loops-len(pairs))
}

func (s *subject) checkEdgeDecision(r *result) {
	hasCut := s.g.NumVertices() >= 2
	s.equal("answer", *r.Answer, hasCut && s.cuts.Connectivity() >= r.K)
	s.equal("has a cut", r.Cut != nil, hasCut && !*r.Answer)
	if r.Cut != nil {
		s.checkCut(r)
		s.holds("the cut is small", len(r.Cut) < r.K)
	}
}

func (s *subject) checkMinCut(r *result) {
	if s.g.NumVertices() < 2 {
		s.equal("value, cut and side", []any{string(r.Value), r.Cut, r.Side}, "[null [] []]")
		return
	}
	s.equal("value", string(r.Value), s.cuts.Connectivity())
	s.equal("size of the cut", len(r.Cut), s.cuts.Connectivity())
	s.checkCut(r)
}

func (s *subject) checkCut(r *result) {
	s.equal("cut", sorted(s.numbers(r.Cut)), s.leaving(r.Side))
	s.holds("the smaller side is cut off", len(r.Side) > 0 && 2*len(r.Side) <= s.g.NumVertices())
}

func (s *subject) checkVertexDecision(r *result) {
	s.equal("answer", *r.Answer, s.vertexConnectivity() >= r.K)
	if r.Separator != nil {
		s.checkSeparator(r)
		s.holds("the separator is small", len(r.Separator) < r.K)
	} else {
		s.holds("a yes, or too few vertices", *r.Answer || s.g.NumVertices() <= r.K)
	}
}

func (s *subject) checkSeparator(r *result) {
	s.checkSideIsParted(r)
	s.holds("the smaller side is cut off", len(r.Side) > 0 && 2*len(r.Side)+len(r.Separator) <= s.g.NumVertices())
}

func (s *subject) checkSideIsParted(r *result) {
	for _, e := range s.leaving(r.Side) {
		u, v := s.g.Edge(e)
		s.holds("an edge leaves the side for the separator", slices.Contains(r.Separator, u) || slices.Contains(r.Separator, v))
	}
}

func (s *subject) checkComponents(r *result, counts map[string]int) {
	labels := s.cuts.Labels(int32(r.K))
	var components [][]int32
	counts["largest"] = 0
	for _, least := range slices.Compact(sorted(labels)) {
		component := slices.DeleteFunc(allVertices(s.g), func(v int32) bool { return labels[v] != least })
		components = append(components, component)
		counts["largest"] = max(counts["largest"], len(component))
	}
	counts["components"] = len(components)
	s.equal("components", r.Components, components)
	if r.K == 2 || r.K == 3 {
		counts["bridges"] = len(s.small.Bridges)
	}
	if r.K == 3 {
		s.checkCactus(r)
	}
	if s.c.Question() == cert.KEdgeComponents {
		s.checkCuts(r, labels)
	}
}

func (s *subject) checkCactus(r *result) {
	s.holds("bridges and cycles are there", r.Bridges != nil && r.Cycles != nil)
	s.equal("bridges", sorted(s.numbers(r.Bridges)), s.small.Bridges)
	var pairs [][2]int32
	for _, cycle := range r.Cycles {
		edges := sorted(s.numbers(cycle))
		for i, e := range edges {
			for _, f := range edges[i+1:] {
				pairs = append(pairs, [2]int32{e, f})
			}
		}
	}
	slices.SortFunc(pairs, func(a, b [2]int32) int { return slices.Compare(a[:], b[:]) })
	s.equal("cuts of two edges", pairs, s.small.TwoCuts)
}

func (s *subject) checkCuts(r *result, labels []int32) {
	listed := map[string]bool{}
	var pieces [][][]int32 // without each cut
	for i, cut := range r.Cuts {
		edges := s.numbers(cut.Edges)
		s.holds("a cut is small, and listed once", len(edges) < r.K && !listed[fmt.Sprint(edges)])
		s.holds("the worst cut is first", cut.CutsOff > 0 && cut.CutsOff <= r.Cuts[max(i-1, 0)].CutsOff)
		s.equal("cuts_off", cut.CutsOff, s.cutsOff(edges...))
		listed[fmt.Sprint(edges)] = true
		pieces = append(pieces, testgraph.Pieces(s.without(edges)))
	}
	pieces = append(pieces, testgraph.Pieces(s.g))
	for u := range int32(len(labels)) {
		for v := range u {
			parted := slices.ContainsFunc(pieces, func(p [][]int32) bool { return !together(p, u, v) })
			s.equal("a cut parts "+strconv.Itoa(int(u))+" and "+strconv.Itoa(int(v)), parted, labels[u] != labels[v])
		}
	}
}
