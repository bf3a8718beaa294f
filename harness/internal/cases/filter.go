package cases

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/impl/graph"
)

// judgeLimit is the most vertices, and the most edges, that a solution to the
// Library Checker problem has to take.
const judgeLimit = 200_000

// A property is something that a solver may need of its input.
type property struct {
	name  string
	holds func(*graph.Graph) bool
}

var properties = []property{
	{"nonempty", func(g *graph.Graph) bool { return g.NumVertices() > 0 }},
	{"nontrivial", func(g *graph.Graph) bool { return g.NumVertices() > 1 }},
	{"library-checker", func(g *graph.Graph) bool {
		return g.NumEdges() > 0 && max(g.NumVertices(), g.NumEdges()) <= judgeLimit
	}},
	{"loop-free", loopFree},
	{"simple", func(g *graph.Graph) bool { return loopFree(g) && !hasParallels(g) }},
	{"connected", func(g *graph.Graph) bool { return survey(g).parts == 1 }},
	{"bridgeless", func(g *graph.Graph) bool { return !survey(g).bridge }},
	{"biconnected", func(g *graph.Graph) bool { s := survey(g); return s.parts == 1 && s.blocks == 1 }},
	{"positive", func(g *graph.Graph) bool { return !slices.Contains(g.Weights(), 0) }},
}

// Restrictions say which graphs a solver supports. A bound of 0 is no limit.
type Restrictions struct {
	Only        []string `json:"only,omitempty"`
	VertexLimit int      `json:"vertex_limit,omitempty"`
	EdgeLimit   int      `json:"edge_limit,omitempty"`
	MinVertices int      `json:"min_vertices,omitempty"`
	MinEdges    int      `json:"min_edges,omitempty"`
	MaxWeight   int64    `json:"max_weight,omitempty"`
}

// A Filter admits the graphs that a solver supports.
type Filter struct {
	Restrictions
	needs []property
}

// NewFilter returns the filter for graphs that meet r.
func NewFilter(r Restrictions) (Filter, error) {
	r.VertexLimit, r.EdgeLimit = cmp.Or(r.VertexLimit, graph.MaxVertices), cmp.Or(r.EdgeLimit, graph.MaxEdges)
	if min(r.VertexLimit, r.EdgeLimit, r.MinVertices, r.MinEdges) < 0 {
		return Filter{}, errors.New("a size limit is negative")
	}
	if r.MaxWeight < 0 || r.MaxWeight == graph.Infinite {
		return Filter{}, fmt.Errorf("the greatest weight is %d, and must be from 1 to 2^63-2", r.MaxWeight)
	}
	if r.MinVertices > r.VertexLimit || r.MinEdges > r.EdgeLimit {
		return Filter{}, errors.New("a least size is above its limit")
	}
	f, names := Filter{Restrictions: r}, r.Only
	var known []string
	for _, p := range properties {
		known = append(known, p.name)
		if slices.Contains(names, p.name) {
			f.needs = append(f.needs, p)
		}
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			return Filter{}, fmt.Errorf("unknown restriction %q; the restrictions are %s", name, strings.Join(known, ", "))
		}
	}
	return f, nil
}

// Admits reports whether g passes the filter.
func (f Filter) Admits(g *graph.Graph) bool {
	n, m := g.NumVertices(), g.NumEdges()
	return f.MinVertices <= n && n <= f.VertexLimit && f.MinEdges <= m && m <= f.EdgeLimit &&
		(f.MaxWeight == 0 || heaviest(g) <= f.MaxWeight) &&
		!slices.ContainsFunc(f.needs, func(p property) bool { return !p.holds(g) })
}

func (f Filter) onlySimple() bool { return slices.Contains(f.Only, "simple") }

// Fit returns c without the loops and parallel edges that f would keep out.
func (f Filter) Fit(c Case) Case {
	dropParallels := f.onlySimple() && hasParallels(c.Graph)
	dropLoops := (f.onlySimple() || slices.Contains(f.Only, "loop-free")) && !loopFree(c.Graph)
	if !dropParallels && !dropLoops {
		return c
	}
	d := graphedit.Of(c.Graph)
	if dropParallels {
		d.Simplify()
		return Case{Graph: d.Graph(), Origin: c.Origin + ", made simple"}
	}
	d.DropLoops() // which changes no answer
	return Case{Graph: d.Graph(), Origin: c.Origin + ", less its loops", Known: c.Known}
}

// Excluders returns the names of the restrictions that would keep g out.
func Excluders(g *graph.Graph) []string {
	var names []string
	for _, p := range properties {
		if !p.holds(g) {
			names = append(names, p.name)
		}
	}
	return names
}

// heaviest returns the greatest weight of g, or 0 if it has none.
func heaviest(g *graph.Graph) int64 {
	if len(g.Weights()) == 0 {
		return 0
	}
	return slices.Max(g.Weights())
}

func loopFree(g *graph.Graph) bool {
	for ends := g.Ends(); len(ends) >= 2; ends = ends[2:] {
		if ends[0] == ends[1] {
			return false
		}
	}
	return true
}

func hasParallels(g *graph.Graph) bool {
	adjacency := graph.NewAdjacency(g)
	seenFrom := make([]int32, g.NumVertices()) // one more than the last neighbour to look here
	for v := range int32(g.NumVertices()) {
		for _, d := range adjacency.Darts(v) {
			if seenFrom[g.Head(d)] == v+1 && g.Head(d) != v {
				return true
			}
			seenFrom[g.Head(d)] = v + 1
		}
	}
	return false
}

// A shape is how a graph falls apart at single edges and vertices.
type shape struct {
	parts, blocks     int
	bridge, cutVertex bool
}

// survey finds the shape of g by low points. It uses no solver, so that a
// faulty one cannot choose its own tests.
func survey(g *graph.Graph) shape {
	type visit struct {
		vertex, low int32
		entry       int32 // the edge from the parent
		rest        []graph.Dart
	}
	var s shape
	adjacency, depth := graph.NewAdjacency(g), make([]int32, g.NumVertices())
	for root := range int32(len(depth)) {
		if depth[root] > 0 {
			continue
		}
		s.parts, depth[root] = s.parts+1, 1
		blocksBefore := s.blocks
		for stack := []visit{{root, 1, -1, adjacency.Darts(root)}}; len(stack) > 1 || len(stack[0].rest) > 0; {
			top := &stack[len(stack)-1]
			if len(top.rest) == 0 {
				stack = stack[:len(stack)-1]
				parent := &stack[len(stack)-1]
				parent.low = min(parent.low, top.low)
				s.bridge = s.bridge || top.low > depth[parent.vertex]
				if top.low >= depth[parent.vertex] {
					s.blocks++
				}
				continue
			}
			d, w := top.rest[0], g.Head(top.rest[0])
			top.rest = top.rest[1:]
			if depth[w] == 0 {
				depth[w] = depth[top.vertex] + 1
				stack = append(stack, visit{w, depth[w], d.Edge(), adjacency.Darts(w)})
			} else if d.Edge() != top.entry {
				top.low = min(top.low, depth[w])
			}
		}
		s.cutVertex = s.cutVertex || s.blocks > blocksBefore+1
	}
	return s
}
