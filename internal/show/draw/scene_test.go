package draw

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear"
	trees "github.com/tricert/tricert/linear/spqr"
)

func componentsScene(g *graph.Graph) *scene {
	return Picture{Graph: g, Certificate: new(linear.Solver).Components(g)}.scene()
}

func TestMarksAgreeWithBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for range 300 {
		g := testgraph.Random(rng, 9)
		truth, sh := testgraph.BruteForce(g), newSheet(componentsScene(g))
		var bridges []int32
		var pairs [][2]int32
		for e, l := range sh.links {
			if l.style.colour == red {
				bridges = append(bridges, int32(e))
			}
			for f := e + 1; f < len(sh.links); f++ {
				if l.group > 0 && l.group == sh.links[f].group {
					pairs = append(pairs, [2]int32{int32(e), int32(f)})
				}
			}
			if l.group > 0 && !slices.ContainsFunc(sh.badges, func(m mark) bool { return sh.links[m.of].run == l.run }) {
				t.Fatalf("ends %v: no number on the run of edge %d", g.Ends(), e)
			}
		}
		if !slices.Equal(bridges, truth.Bridges) || !slices.Equal(pairs, truth.TwoCuts) {
			t.Fatalf("ends %v: marked %v and %v, want %v and %v", g.Ends(), bridges, pairs, truth.Bridges, truth.TwoCuts)
		}
		for v, n := range sh.nodes {
			for u := range v {
				if same := n.fill != white && n.fill == sh.nodes[u].fill; same != (truth.Labels[u] == truth.Labels[v]) {
					t.Fatalf("ends %v: vertices %d and %d have the colours %s and %s", g.Ends(), u, v, sh.nodes[u].fill, n.fill)
				}
			}
		}
	}
}

func number(t *testing.T, s string) int {
	t.Helper()
	n, err := strconv.Atoi(strings.ReplaceAll(s, ",", ""))
	if err != nil {
		t.Fatal(err)
	}
	return n
}

// cutOff removes one edge for each "u – v" in a label, and returns how many
// vertices the first v still reaches.
func cutOff(t *testing.T, g *graph.Graph, adj *graph.Adjacency, label string) int {
	t.Helper()
	var removed, reached []int32
	for _, m := range regexp.MustCompile(`(\d+) – (\d+)`).FindAllStringSubmatch(label, -1) {
		darts, v := adj.Darts(int32(number(t, m[1]))), int32(number(t, m[2]))
		i := slices.IndexFunc(darts, func(d graph.Dart) bool { return g.Head(d) == v && !slices.Contains(removed, d.Edge()) })
		if i < 0 {
			t.Fatalf("%q names an edge that is not there", label)
		}
		removed, reached = append(removed, darts[i].Edge()), append(reached, v)[:1]
	}
	seen := map[int32]bool{reached[0]: true}
	for i := 0; i < len(reached); i++ {
		for _, d := range adj.Darts(reached[i]) {
			if w := g.Head(d); !seen[w] && !slices.Contains(removed, d.Edge()) {
				seen[w], reached = true, append(reached, w)
			}
		}
	}
	return len(reached)
}

func TestCactusSummaryTellsTheTruth(t *testing.T) {
	for _, name := range []string{"cactus", "sparse", "ring", "onion", "path", "parallels", "series-parallel", "tiny-parts"} {
		g := generated(t, name+"-shuffled", 5000)
		adj := graph.NewAdjacency(g)
		total, claims := 0, 0
		for _, n := range componentsScene(g).nodes {
			count := number(t, n.inside)
			total += count
			if strings.HasPrefix(n.label, "cut off by") && n.side != above {
				claims++
				if got := cutOff(t, g, adj, n.label); got != count {
					t.Errorf("%s: %d vertices are %s, but the picture says %d", name, got, n.label, count)
				}
			}
		}
		if total != g.NumVertices() || claims == 0 {
			t.Errorf("%s: the nodes hold %d of %d vertices, and %d name a cut", name, total, g.NumVertices(), claims)
		}
	}
}

func TestSPQRTreeIsDrawnInFull(t *testing.T) {
	// A K4 whose edge 0-1 is a path through 4, and a bridge from there to 5.
	g := testgraph.Of(6, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3, 0, 4, 4, 1, 4, 5)
	s := Picture{Graph: g, Certificate: new(trees.Solver).SPQR(g)}.scene()
	var got []string
	for _, n := range s.nodes {
		got = append(got, n.inside+": "+strings.Replace(n.label, "1 and 0", "0 and 1", 1))
	}
	if want := []string{"R 4: with 0, 1, 2 and 3", "S 3: at 0 and 1", "Q 2: at 4; with 5"}; !slices.Equal(got, want) {
		t.Errorf("got the nodes %q, want %q", got, want)
	}
	if len(s.links) != 2 || s.links[0].style != bridgeStyle || s.links[1].style != pairStyle {
		t.Errorf("got the links %+v, want one at a cut vertex and one at a pair", s.links)
	}
}

func TestLargeGraphShowsItsCut(t *testing.T) {
	g := generated(t, "lone-vertices-shuffled", 5000)
	s := Picture{Graph: g, Certificate: new(linear.Solver).Certify(g)}.scene()
	crossing := 0
	for _, l := range s.links {
		crosses := s.nodes[l.a].fill != s.nodes[l.b].fill
		if crosses != (l.style == bridgeStyle) {
			t.Errorf("edge %s is marked wrongly", l.tip)
		}
		if crosses {
			crossing++
		}
	}
	if crossing != 2 || len(s.nodes) > 2*nearCut+2 {
		t.Errorf("%d edges cross, among %d nodes", crossing, len(s.nodes))
	}
}

func TestCoordinatesAreKeptAndLabelsStayApart(t *testing.T) {
	g := generated(t, "torus", 200)
	sh := newSheet(Picture{
		Graph:    g,
		Label:    func(v int32) string { return fmt.Sprint("a rather long name, no. ", v) },
		Position: func(v int32) (float64, float64, bool) { return float64(v % 10), float64(v / 10), v != 55 },
	}.scene())
	for v := range 89 {
		if at := sh.nodes[v].at; v%10 < 9 && at.X >= sh.nodes[v+1].at.X || at.Y <= sh.nodes[v+10].at.Y {
			t.Errorf("vertex %d is out of place at %v", v, at)
		}
	}
	for i, m := range sh.labels {
		if slices.ContainsFunc(sh.labels[:i], func(o mark) bool { return overlap(m.box, o.box) }) ||
			slices.ContainsFunc(sh.nodes, func(n node) bool { return overlap(m.box, n.box()) }) {
			t.Errorf("the label of vertex %d covers something", m.of)
		}
	}
	if len(sh.labels) < 50 || len(sh.labels)+sh.omitted != 100 {
		t.Errorf("%d labels are drawn and %d omitted", len(sh.labels), sh.omitted)
	}
}
