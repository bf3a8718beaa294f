// These searches know nothing of how the checker works. They offer it every way to go
// on with a certificate, on every small graph, and hold what it accepts to brute force.

package check_test

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// labelledGraphs yields every simple graph on the vertices 0 to n-1.
func labelledGraphs(n int32) iter.Seq[*graph.Graph] {
	return func(yield func(*graph.Graph) bool) {
		for code := range 1 << (n * (n - 1) / 2) {
			var ends []int32
			for u := range n {
				for v := range u {
					if code>>(u*(u-1)/2+v)&1 == 1 {
						ends = append(ends, u, v)
					}
				}
			}
			if !yield(testgraph.Of(int(n), ends...)) {
				return
			}
		}
	}
}

// A fanSearch completes a proof by fans, if the checker lets it.
type fanSearch struct {
	g           *graph.Graph
	k           int
	targets     []int32
	rows, stars [][]graph.Dart // all that there are to choose from
}

// newFanSearch lists the rows. Only the last dart into each vertex has any effect, so a
// row has at most one, and any of its darts may come last. A star has all darts that
// leave a vertex, and perhaps one that does not; to leave any out only makes fewer done.
func newFanSearch(g *graph.Graph) *fanSearch {
	s := &fanSearch{g: g}
	adjacency := graph.NewAdjacency(g)
	choices := [][]graph.Dart{nil}
	for v := range int32(g.NumVertices()) {
		loop := graph.Dart(2*g.NumEdges() + int(v))
		star := append([]graph.Dart{loop}, adjacency.Darts(v)...)
		s.stars = append(s.stars, star)
		for d := range graph.Dart(2*g.NumEdges() + g.NumVertices()) {
			if !slices.Contains(star, d) {
				s.stars = append(s.stars, append(slices.Clone(star), d))
			}
		}
		for _, row := range choices {
			choices = append(choices, append(slices.Clone(row), loop))
			for _, d := range adjacency.Darts(v) {
				choices = append(choices, append(slices.Clone(row), d.Reverse()))
			}
		}
	}
	for _, row := range choices {
		for last := range row {
			s.rows = append(s.rows, slices.Concat(row[last+1:], row[:last+1]))
		}
	}
	return s
}

// What the checker says of a proof so far.
const (
	isComplete = iota
	lacksMainRow
	lacksStar
	lacksRoundRow
	isWrong
)

func (s *fanSearch) verdict(main, stars, rounds [][]graph.Dart) int {
	c := &cert.KVertexConnected{K: int32(s.k), Fans: cert.FanProof{
		Targets: s.targets, Main: pathList(main...), Stars: pathList(stars...), Rounds: pathList(rounds...),
	}}
	for c.Fans.Stars.Len() < s.k {
		c.Fans.Stars.Append()
	}
	err := check.Certificate(s.g, c)
	switch {
	case err == nil:
		return isComplete
	case strings.HasSuffix(err.Error(), "has no main row"):
		return lacksMainRow
	case err.Error() == fmt.Sprintf("star %d: it is empty", len(stars)):
		return lacksStar
	case strings.Contains(err.Error(), "no row is left"):
		return lacksRoundRow
	}
	return isWrong
}

// completes reports whether the proof can be finished. Any accepted row is as good as
// another, since it only makes more done and the next row can replace the whole matching.
func (s *fanSearch) completes(main, stars, rounds [][]graph.Dart) bool {
	with := func(rows [][]graph.Dart, row []graph.Dart) [][]graph.Dart { return append(slices.Clip(rows), row) }
	switch s.verdict(main, stars, rounds) {
	case isComplete:
		return true
	case lacksMainRow:
		i := slices.IndexFunc(s.rows, func(row []graph.Dart) bool { return s.verdict(with(main, row), stars, rounds) != isWrong })
		return i >= 0 && len(main) < s.g.NumVertices() && s.completes(with(main, s.rows[i]), stars, rounds)
	case lacksStar:
		return slices.ContainsFunc(s.stars, func(star []graph.Dart) bool { return s.completes(main, with(stars, star), rounds) })
	case lacksRoundRow:
		i := slices.IndexFunc(s.rows, func(row []graph.Dart) bool { return s.verdict(main, stars, with(rounds, row)) != isWrong })
		return i >= 0 && s.completes(main, stars, with(rounds, s.rows[i]))
	}
	return false
}

// degreesRise reports whether no vertex in a range has a greater degree than the next.
func degreesRise(g *graph.Graph, from, to int32) bool {
	adjacency := graph.NewAdjacency(g)
	for v := from; v+1 < to; v++ {
		if len(adjacency.Darts(v)) > len(adjacency.Darts(v+1)) {
			return false
		}
	}
	return true
}

// All numberings of a graph come up, so the targets may be the first vertices. On five
// vertices, where the search takes a minute, they and the others also go by degree.
func TestFansProveTheVertexConnectivityAndNoMore(t *testing.T) {
	for n := range int32(testgraph.Cases(4, 5)) + 1 {
		for g := range labelledGraphs(n) {
			s := newFanSearch(g)
			connectivity := max(testgraph.VertexConnectivity(g), 0)
			for targets := range n + 1 {
				byDegree := degreesRise(g, 0, targets) && degreesRise(g, targets, n)
				if n == 5 && !byDegree {
					continue
				}
				s.targets = []int32{0, 1, 2, 3, 4}[:targets]
				s.k = connectivity + 1
				if s.completes(nil, nil, nil) {
					t.Fatalf("k = %d is accepted with %d targets, for %d vertices and the ends %v", s.k, targets, n, g.Ends())
				}
				s.k = connectivity
				if s.k > 0 && int(targets) == s.k && !s.completes(nil, nil, nil) {
					t.Fatalf("k = %d cannot be proved for %d vertices and the ends %v", s.k, n, g.Ends())
				}
			}
		}
	}
}

// shortWalks returns the walks of one to three darts from the vertices 0 and 1.
func shortWalks(g *graph.Graph) (walks [][]graph.Dart) {
	adjacency := graph.NewAdjacency(g)
	for _, d := range slices.Concat(adjacency.Darts(0), adjacency.Darts(1)) {
		walks = append(walks, []graph.Dart{d})
	}
	for i := 0; i < len(walks) && len(walks[i]) < 3; i++ {
		for _, d := range adjacency.Darts(g.Head(walks[i][len(walks[i])-1])) {
			walks = append(walks, append(slices.Clone(walks[i]), d))
		}
	}
	return walks
}

// terminalClaims yields every side and separator of up to two vertices, with as many
// short walks, or with one if the side is empty.
func terminalClaims(g *graph.Graph) iter.Seq[*cert.TerminalSeparator] {
	return func(yield func(*cert.TerminalSeparator) bool) {
		sources, sinks := g.Terminals()
		routes := [3][]cert.Paths{{{}}}
		walks := shortWalks(g)
		for i, walk := range walks {
			routes[1] = append(routes[1], pathList(walk))
			for _, other := range walks[:i+1] {
				routes[2] = append(routes[2], pathList(walk, other))
			}
		}
		members := func(set int) (vertices []int32) {
			for v := range int32(g.NumVertices()) {
				if set>>v&1 == 1 {
					vertices = append(vertices, v)
				}
			}
			return vertices
		}
		for side := range 1 << g.NumVertices() {
			for removed := range 1 << g.NumVertices() {
				count := len(members(removed))
				if side&removed != 0 || count >= len(routes) {
					continue
				}
				if side == 0 {
					count = 1
				}
				c := cert.TerminalSeparator{Sources: sources, Sinks: sinks, Vertices: members(removed), Side: members(side)}
				for _, c.Routes = range routes[count] {
					if !yield(&c) {
						return
					}
				}
			}
		}
	}
}

func TestOnlyMinimumTerminalSeparatorsAreAccepted(t *testing.T) {
	const n = 4
	for plain := range labelledGraphs(n) {
		for _, terminals := range [][2][]int32{{{0}, {3}}, {{0, 1}, {3}}, {{0}, {2, 3}}} {
			g, err := plain.WithTerminals(terminals[0], terminals[1])
			if err != nil {
				t.Fatal(err)
			}
			want, accepted := testgraph.TerminalConnectivity(g), 0
			for c := range terminalClaims(g) {
				if check.Certificate(g, c) != nil {
					continue
				}
				accepted++
				isTrue := want < 0
				if !c.Adjacent() {
					isTrue = len(c.Vertices) == want && partsTerminals(g, c.Vertices)
				}
				if !isTrue {
					t.Fatalf("%+v is accepted for the ends %v, where the answer is %d", *c, g.Ends(), want)
				}
			}
			if accepted == 0 {
				t.Fatalf("nothing is accepted for the ends %v and the terminals %v", g.Ends(), terminals)
			}
		}
	}
}

// partsTerminals reports whether all terminals are left without the removed vertices, and
// no piece then has both a source and a sink.
func partsTerminals(g *graph.Graph, removed []int32) bool {
	sources, sinks := g.Terminals()
	meets := func(a, b []int32) bool {
		return slices.ContainsFunc(a, func(v int32) bool { return slices.Contains(b, v) })
	}
	joins := func(piece []int32) bool { return meets(piece, sources) && meets(piece, sinks) }
	return !meets(removed, slices.Concat(sources, sinks)) && !slices.ContainsFunc(testgraph.Pieces(g, removed...), joins)
}
