package cases

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// The sources of generated cases.
const (
	Corners     = "corners"
	Exhaustive  = "exhaustive"
	Random      = "random"
	Families    = "families"
	Metamorphic = "metamorphic"
	Cuts        = "cuts"
	Detours     = "detours"
	Large       = "large"
)

// Sources lists the names of all sources.
var Sources = []string{Corners, Exhaustive, Random, Families, Metamorphic, Cuts, Detours, Large}

// rota is the order in which the sources of small cases take turns.
var rota = []string{
	Random, Exhaustive, Metamorphic, Cuts, Families, Detours, Exhaustive, Cuts,
	Random, Exhaustive, Metamorphic, Cuts, Families, Random, Exhaustive, Cuts,
}

// deepCases are the first large cases. Their search trees are deep, and they
// are simple and 2-vertex-connected, so that any solver may be given them. They
// come early enough for a solver that takes 50 ms to start to reach them in
// seconds, and far enough apart for it to see small cases too.
var deepCases = []struct {
	at     int64 // the place after the corners
	family string
	edges  int
}{
	{0, "prism", 6_000},
	{11, "prism", 60_000},
	{24, cycleName, judgeLimit},
	{48, "prism", judgeLimit - 2},
	{96, cycleName, 1_000_000},
	{1024, "prism", 1_500_000},
}

const (
	cycleName = "cycle"
	// largeEvery is the distance between large cases after the deep ones.
	largeEvery = 4096
)

// A Plan is a sequence of generated cases, safe for concurrent use.
type Plan struct {
	// Builtin says that no program is asked, so that cases may hold what the protocol
	// does not promise: weights of any size, and any sources and sinks.
	Builtin bool

	filter   Filter
	seed     uint64
	corners  int64
	large    bool
	rota     []string
	families []gen.Family
	census   census
	asked    []*question.Question
}

// NewPlan returns the plan that draws on the named sources and families; none
// means all. The exhaustive source stays within the sizes that f admits, and
// the cuts are near the thresholds of the questions that are asked.
func NewPlan(seed uint64, sources, families []string, f Filter, asked ...*question.Question) (*Plan, error) {
	for _, name := range sources {
		if !slices.Contains(Sources, name) {
			return nil, fmt.Errorf("unknown source %q; the sources are %s", name, strings.Join(Sources, ", "))
		}
	}
	if len(sources) == 0 {
		sources = Sources
	}
	p := &Plan{filter: f, seed: seed, large: slices.Contains(sources, Large), census: newCensus(f.VertexLimit, f.EdgeLimit), asked: asked}
	if slices.Contains(sources, Corners) {
		p.corners = int64(len(corners))
	}
	p.rota = slices.DeleteFunc(slices.Clone(rota), func(name string) bool { return !slices.Contains(sources, name) })
	for _, name := range families {
		family, err := gen.Lookup(name)
		if err != nil {
			return nil, err
		}
		p.families = append(p.families, family)
	}
	if len(families) == 0 {
		p.families = gen.Families()
		for _, family := range gen.Families() {
			p.families = append(p.families, family.Shuffled())
		}
		if p.asks().Weighted {
			for _, family := range gen.Families() {
				p.families = append(p.families, family.Weighted())
			}
		}
	}
	return p, nil
}

// Len returns the number of cases, which is [math.MaxInt64] unless the sources
// are corners and exhaustive at most.
func (p *Plan) Len() int64 {
	switch {
	case p.large || slices.ContainsFunc(p.rota, func(name string) bool { return name != Exhaustive }):
		return math.MaxInt64
	case len(p.rota) == 0:
		return p.corners
	}
	return p.corners + p.census.total
}

// At returns case i, from 0 to Len()-1.
func (p *Plan) At(i int64) (Case, error) {
	c, err := p.plainAt(i)
	if err != nil {
		return Case{}, err
	}
	return p.AddNetwork(c, i)
}

// random returns the random numbers of the case that has place i after the corners.
func (p *Plan) random(i int64) *rand.Rand { return rand.New(rand.NewPCG(p.seed, mix(uint64(i)))) }

// A Recipe says how to make a case of the source [Large], and takes no time to find.
type Recipe struct {
	Edges int // about
	// TooLarge says that the graph would be far beyond the limits of the filter.
	TooLarge bool
	make     func() (Case, error)
}

// LargeAt returns the recipe of case i, if that is a large one.
func (p *Plan) LargeAt(i int64) (recipe Recipe, isLarge bool) {
	i -= p.corners
	if i < 0 || !p.large {
		return Recipe{}, false
	}
	alone := len(p.rota) == 0
	for step, c := range deepCases {
		if alone && i == int64(step) || !alone && i == c.at {
			tooLarge := c.edges/2 > min(p.filter.EdgeLimit, p.filter.VertexLimit)
			return Recipe{c.edges, tooLarge, func() (Case, error) { return deep(c.family, c.edges) }}, true
		}
	}
	if !alone && i%largeEvery != 0 {
		return Recipe{}, false
	}
	r := p.random(i)
	family, edges, seed := p.families[r.IntN(len(p.families))], logUniform(r, 4_000, 200_000), r.Uint64N(1e6)
	return Recipe{edges, edges/2 > p.filter.EdgeLimit, func() (Case, error) { return generate(family, edges, seed, p.asked...) }}, true
}

// plainAt returns case i as its source makes it. The corners and the exhaustive source
// stand for themselves, and the graphs of the others are made to fit the filter.
func (p *Plan) plainAt(i int64) (c Case, err error) {
	if i < p.corners {
		return corner(int(i)), nil
	}
	if recipe, isLarge := p.LargeAt(i); isLarge {
		if c, err = recipe.make(); err != nil {
			return Case{}, err
		}
		return p.filter.Fit(c), nil
	}
	r := p.random(i - p.corners)
	source, turn := p.turn(i - p.corners)
	switch {
	// By itself, the exhaustive source keeps its numbers, which stored campaigns go by.
	case source == Exhaustive && p.filter.onlySimple() && p.Len() == math.MaxInt64:
		c = Case{Graph: simpleGraph(turn).Graph(), Origin: "all small simple graphs"}
	case source == Exhaustive && turn < p.census.total:
		return Case{Graph: p.census.at(turn).Graph(), Origin: "all small multigraphs"}, nil
	case source == Families:
		const oneInMany = 32 // is of medium size
		edges := logUniform(r, 6, 200)
		if r.IntN(oneInMany) == 0 {
			edges = logUniform(r, 200, 4_000)
		}
		c, err = generate(p.families[turn%int64(len(p.families))], edges, r.Uint64N(1e6), p.asked...)
	case source == Cuts:
		const oneInFew = 4 // is complete, beginning with the first
		if q := p.asked[r.IntN(len(p.asked))]; q.OfVertices && turn%oneInFew == 0 {
			c = nearComplete(r, q.K)
		} else {
			c = nearCut(r, q.K, p.filter.onlySimple())
		}
	case source == Detours:
		c = detour(r, p.asked[r.IntN(len(p.asked))], p.filter.onlySimple())
	case source == Metamorphic:
		c, err = generate(p.families[r.IntN(len(p.families))], logUniform(r, 3, 24), r.Uint64N(1e6), question.Components)
		c = metamorphic(c, r)
	default:
		c = Case{Graph: Decode(RandomCode(r)), Origin: "random steps"}
	}
	if err != nil {
		return Case{}, err
	}
	return p.filter.Fit(c), nil
}

// turn returns whose turn case i is, and how many turns that source has had.
// Large cases take no turn of the exhaustive source, if others are in the rota.
func (p *Plan) turn(i int64) (source string, turn int64) {
	round, place := i/int64(len(p.rota)), int(i%int64(len(p.rota)))
	source = p.rota[place]
	for at, name := range p.rota {
		if name == source {
			turn += round
			if at < place {
				turn++
			}
		}
	}
	return source, turn
}

// logUniform returns a number from low to high, each doubling as likely as the
// next. It uses no floating point, whose results may differ between platforms.
func logUniform(r *rand.Rand, low, high int) int {
	doublings := 1
	for low<<doublings < high {
		doublings++
	}
	from := low << r.IntN(doublings)
	return from + r.IntN(min(2*from, high)-from+1)
}

func generate(family gen.Family, edges int, seed uint64, asked ...*question.Question) (Case, error) {
	in, err := family.Generate(edges, seed)
	if err != nil {
		return Case{}, err
	}
	origin := fmt.Sprintf("gen %s --edges %d --seed %d", family.Name(), edges, seed)
	return Case{Graph: in.Graph, Origin: origin, Known: question.Planted(in, asked...)}, nil
}

// Deep returns a cycle and a prism of about the given size.
func Deep(size int) (graphs []*graph.Graph) {
	for _, name := range []string{cycleName, "prism"} {
		if c, err := deep(name, size); err == nil {
			graphs = append(graphs, c.Graph)
		}
	}
	return graphs
}

// deep returns a cycle or a prism. In a cycle, every search is as deep as the
// graph is large.
func deep(name string, edges int) (Case, error) {
	if name != cycleName {
		family, err := gen.Lookup(name)
		if err != nil {
			return Case{}, err
		}
		return generate(family, edges, 0)
	}
	d := graphedit.Graph{N: int32(edges), Edges: make([][2]int32, 0, edges)}
	for v := range d.N {
		d.AddEdge(v, (v+1)%d.N)
	}
	return Case{Graph: d.Graph(), Origin: fmt.Sprintf("a cycle of %d edges", edges)}, nil
}
