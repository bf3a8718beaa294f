package worstcase

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/graph"
)

// A recipe makes graphs of one kind, with roughly the given number of edges.
type recipe struct {
	name  string
	build func(edges int) *draft
}

// A draft is a graph under construction.
type draft struct {
	n       int32
	ends    []int32
	weights []int64 // only those of a family that is not composed
	random  *rand.Rand
}

func newDraft(n int32) *draft { return &draft{n: n, random: rand.New(rand.NewPCG(1, 1))} }

func (d *draft) join(u, v int32, copies int) {
	for range copies {
		d.ends = append(d.ends, u, v)
	}
}

// include adds a copy of other, and returns the number of its first vertex.
func (d *draft) include(other *draft) int32 {
	first := d.n
	for _, v := range other.ends {
		d.ends = append(d.ends, first+v)
	}
	d.n += other.n
	return first
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func pick[T any](random *rand.Rand, choices []T) T { return choices[random.IntN(len(choices))] }

func fromFamily(f gen.Family) recipe {
	return recipe{f.Name(), func(edges int) *draft {
		g := must(f.Weighted().Shuffled().Generate(edges, 1)).Graph
		d := newDraft(int32(g.NumVertices()))
		d.ends = g.Ends()
		d.weights = g.Weights()
		return d
	}}
}

// A scale is a parameter of a composition, which may grow with the number of edges.
type scale struct {
	name string
	at   func(edges int) int
}

var scales = []scale{
	{"1", func(int) int { return 1 }},
	{"2", func(int) int { return 2 }},
	{"5", func(int) int { return 5 }},
	{"m^1/4", func(edges int) int { return int(math.Pow(float64(edges), 0.25)) }},
	{"√m/8", func(edges int) int { return 1 + int(math.Sqrt(float64(edges))/8) }},
}

func clique(size int) *draft {
	d := newDraft(int32(size))
	for v := range d.n {
		for u := range v {
			d.join(u, v, 1)
		}
	}
	return d
}

// bundled gives each edge up to twice s copies: the same number for all, or a random one.
func bundled(r recipe, s scale, isRandom bool) recipe {
	name := "bundles"
	if isRandom {
		name = "random-bundles"
	}
	return recipe{fmt.Sprintf("%s(%s, %s)", name, r.name, s.name), func(edges int) *draft {
		mean := 1 + s.at(edges)
		old := r.build(edges / mean)
		d := newDraft(old.n)
		for edge := range slices.Chunk(old.ends, 2) {
			copies := mean
			if isRandom {
				copies = 1 + d.random.IntN(2*mean-1)
			}
			d.join(edge[0], edge[1], copies)
		}
		return d
	}}
}

// blownUp puts a clique in place of each vertex, and s edges in place of each edge. The
// cliques are large enough that small cuts tend to run between them.
func blownUp(r recipe, s scale) recipe {
	return recipe{fmt.Sprintf("cliques(%s, %s)", r.name, s.name), func(edges int) *draft {
		width := s.at(edges)
		block := clique(3*width + 2)
		old := r.build(edges / (len(block.ends)/4 + width))
		d := newDraft(0)
		for range old.n {
			d.include(block)
		}
		member := func(v int32) int32 { return v*block.n + d.random.Int32N(block.n) }
		for edge := range slices.Chunk(old.ends, 2) {
			for range width {
				d.join(member(edge[0]), member(edge[1]), 1)
			}
		}
		return d
	}}
}

// inRing returns the Cartesian product with a cycle: 2+s copies in a ring, with each vertex
// joined to itself in the next copy.
func inRing(r recipe, s scale) recipe {
	return recipe{fmt.Sprintf("ring(%s, %s)", r.name, s.name), func(edges int) *draft {
		copies := 2 + s.at(edges)
		old := r.build(2 * edges / (3 * copies))
		d := newDraft(0)
		for range copies {
			d.include(old)
		}
		for v := range d.n {
			d.join(v, (v+old.n)%d.n, 1)
		}
		return d
	}}
}

// withPendants hangs a clique on every fourth vertex, by one to s edges.
func withPendants(r recipe, s scale) recipe {
	return recipe{fmt.Sprintf("pendants(%s, %s)", r.name, s.name), func(edges int) *draft {
		width := s.at(edges)
		block := clique(width + 4)
		old := r.build(edges / (1 + len(block.ends)/16))
		d := newDraft(0)
		d.include(old)
		for v := int32(0); v < old.n; v += 4 {
			first := d.include(block)
			for i := range int32(1 + d.random.IntN(width)) {
				d.join(v, first+i, 1)
			}
		}
		return d
	}}
}

// withPoles adds a first and a last vertex, which are the usual source and sink. Each is
// joined to one vertex in 2s: those nearest to one vertex, and those farthest from it.
func withPoles(r recipe, s scale) recipe {
	return recipe{fmt.Sprintf("poles(%s, %s)", r.name, s.name), func(edges int) *draft {
		old := r.build(edges)
		order := old.breadthFirst()
		d := newDraft(1)
		first := d.include(old)
		sink := d.include(newDraft(1))
		for i := range len(order) / (2 * s.at(edges)) {
			d.join(0, first+order[i], 1)
			d.join(first+order[len(order)-1-i], sink, 1)
		}
		return d
	}}
}

// breadthFirst returns the vertices of the component of the first edge, the nearest first.
func (d *draft) breadthFirst() []int32 {
	if len(d.ends) == 0 {
		return nil
	}
	neighbours := make([][]int32, d.n)
	for dart, v := range d.ends {
		neighbours[v] = append(neighbours[v], d.ends[dart^1])
	}
	order := []int32{d.ends[0]}
	isSeen := make([]bool, d.n)
	isSeen[order[0]] = true
	for i := 0; i < len(order); i++ {
		for _, v := range neighbours[order[i]] {
			if !isSeen[v] {
				isSeen[v] = true
				order = append(order, v)
			}
		}
	}
	return order
}

// joined ties two graphs together by 3s random edges.
func joined(a, b recipe, s scale) recipe {
	return recipe{fmt.Sprintf("join(%s, %s, %s)", a.name, b.name, s.name), func(edges int) *draft {
		d := newDraft(0)
		d.include(a.build(edges / 2))
		second := d.include(b.build(edges / 2))
		for i := 0; i < 3*s.at(edges) && second > 0 && d.n > second; i++ {
			d.join(d.random.Int32N(second), second+d.random.Int32N(d.n-second), 1)
		}
		return d
	}}
}

// randomRecipe returns a family with so many compositions applied to it.
func randomRecipe(random *rand.Rand, depth int) recipe {
	if depth == 0 {
		return fromFamily(pick(random, gen.Families()))
	}
	inner := randomRecipe(random, depth-1)
	s := pick(random, scales)
	return pick(random, []recipe{
		bundled(inner, s, false),
		bundled(inner, s, true),
		blownUp(inner, s),
		inRing(inner, s),
		withPendants(inner, s),
		withPoles(inner, s),
		joined(inner, randomRecipe(random, 0), s),
	})
}

// A kRule chooses k from the degrees of a graph, which are in increasing order, so that
// it means the same at every size.
type kRule struct {
	name string
	of   func(degrees []int) int
}

var kRules = []kRule{
	{"4", func([]int) int { return 4 }},
	{"5", func([]int) int { return 5 }},
	{"least degree", func(d []int) int { return d[0] }},
	{"median degree", func(d []int) int { return d[len(d)/2] }},
	{"top tenth", func(d []int) int { return d[len(d)*9/10] }},
	{"top hundredth", func(d []int) int { return d[len(d)*99/100] }},
	{"second degree", func(d []int) int { return d[len(d)-2] }},
}

func (d *draft) sortedDegrees() []int {
	degrees := make([]int, d.n)
	for dart, v := range d.ends {
		if v != d.ends[dart^1] {
			degrees[v]++
		}
	}
	slices.Sort(degrees)
	return degrees
}

// A weightRule gives the weight of edge e.
type weightRule struct {
	name string
	of   func(d *draft, e int) int64
}

var weightRules = []weightRule{
	{"equal", func(*draft, int) int64 { return 1 }},
	{"close", func(d *draft, _ int) int64 { return 1000 + d.random.Int64N(10) }},
	{"spread", func(d *draft, _ int) int64 { return 1 << d.random.IntN(30) }},
	{"own", func(d *draft, e int) int64 {
		if d.weights == nil {
			return 1 + d.random.Int64N(1000)
		}
		return d.weights[e]
	}},
}

// graph returns the finished graph. Without a rule it has no weights.
func (d *draft) graph(rule weightRule) *graph.Graph {
	g := must(graph.FromEnds(int(d.n), d.ends))
	if rule.of == nil {
		return g
	}
	weights := make([]int64, g.NumEdges())
	for e := range weights {
		weights[e] = rule.of(d, e)
	}
	return must(g.WithWeights(weights))
}
