package draw_test

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/show/draw"
	"github.com/tricert/tricert/internal/show/scene"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear"
	trees "github.com/tricert/tricert/linear/spqr"
)

func componentsScene(g *graph.Graph) *scene.Scene {
	return picture{Graph: g, Certificate: new(linear.Solver).Components(g)}.scene()
}

func TestMarksAgreeWithBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for range 300 {
		g := testgraph.Random(rng, 9)
		truth, sh := testgraph.BruteForce(g), componentsScene(g)
		var bridges []int32
		var pairs [][2]int32
		for e, l := range sh.Links {
			if l.Style.Colour == scene.Red {
				bridges = append(bridges, int32(e))
			}
			for f := e + 1; f < len(sh.Links); f++ {
				if l.Group > 0 && l.Group == sh.Links[f].Group {
					pairs = append(pairs, [2]int32{int32(e), int32(f)})
				}
			}
		}
		if !slices.Equal(bridges, truth.Bridges) || !slices.Equal(pairs, truth.TwoCuts) {
			t.Fatalf("ends %v: marked %v and %v, want %v and %v", g.Ends(), bridges, pairs, truth.Bridges, truth.TwoCuts)
		}
		for v, n := range sh.Nodes {
			for u := range v {
				if same := n.Fill != scene.White && n.Fill == sh.Nodes[u].Fill; same != (truth.Labels[u] == truth.Labels[v]) {
					t.Fatalf("ends %v: vertices %d and %d have the colours %s and %s", g.Ends(), u, v, sh.Nodes[u].Fill, n.Fill)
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
		g := testgraph.Generate(t, name+"-shuffled", 5000, 1).Graph
		adj := graph.NewAdjacency(g)
		total, claims := 0, 0
		for _, n := range componentsScene(g).Nodes {
			count := number(t, n.Inside)
			total += count
			if strings.HasPrefix(n.Label, "cut off by") && n.Side != scene.Above {
				claims++
				if got := cutOff(t, g, adj, n.Label); got != count {
					t.Errorf("%s: %d vertices are %s, but the picture says %d", name, got, n.Label, count)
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
	s := picture{Graph: g, Certificate: new(trees.Solver).SPQR(g)}.scene()
	var got []string
	for _, n := range s.Nodes {
		got = append(got, n.Inside+": "+strings.Replace(n.Label, "1 and 0", "0 and 1", 1))
	}
	if want := []string{"R 4: with 0, 1, 2 and 3", "S 3: at 0 and 1", "Q 2: at 4; with 5"}; !slices.Equal(got, want) {
		t.Errorf("got the nodes %q, want %q", got, want)
	}
	if len(s.Links) != 2 || s.Links[0].Style != scene.BridgeStyle || s.Links[1].Style != scene.PairStyle {
		t.Errorf("got the links %+v, want one at a cut vertex and one at a pair", s.Links)
	}
}

func TestLargeGraphShowsItsCut(t *testing.T) {
	g := testgraph.Generate(t, "lone-vertices-shuffled", 5000, 1).Graph
	s := picture{Graph: g, Certificate: new(linear.Solver).Certify(g)}.scene()
	crossing := 0
	for _, l := range s.Links {
		crosses := s.Nodes[l.A].Fill != s.Nodes[l.B].Fill
		if crosses != (l.Style == scene.BridgeStyle) {
			t.Errorf("edge %s is marked wrongly", l.Tip)
		}
		if crosses {
			crossing++
		}
	}
	if crossing != 2 || len(s.Nodes) > 2*draw.NearCut+2 {
		t.Errorf("%d edges cross, among %d nodes", crossing, len(s.Nodes))
	}
}

func TestNorthIsUp(t *testing.T) {
	s := picture{
		Graph:    testgraph.Generate(t, "torus", 200, 1).Graph,
		Position: func(v int32) (float64, float64, bool) { return float64(v % 10), float64(v / 10), true },
	}.scene()
	if first, last := s.Nodes[0].At, s.Nodes[99].At; first.X >= last.X || first.Y <= last.Y {
		t.Errorf("the south-west corner is at %v, and the north-east one at %v", first, last)
	}
}
