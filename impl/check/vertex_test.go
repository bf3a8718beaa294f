package check_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear/spqr"
	"github.com/tricert/tricert/naive"
)

type dartRows = [][]graph.Dart

func pathsOfRows(rows dartRows) (paths cert.Paths) {
	for _, row := range rows {
		paths.Append(row...)
	}
	return paths
}

func rowsOfPaths(paths cert.Paths) (rows dartRows) {
	for _, row := range paths.All() {
		rows = append(rows, slices.Clone(row))
	}
	return rows
}

// tamperList returns a copy of list with one small change, or none.
func tamperList[T ~int32](r *rand.Rand, list []T) []T {
	list = slices.Clone(list)
	if len(list) == 0 {
		return append(list, T(r.IntN(4)))
	}
	switch i, j := r.IntN(len(list)), r.IntN(len(list)); r.IntN(7) {
	case 0:
		list[i] ^= 1
	case 1:
		list[i] = T(r.IntN(30))
	case 2:
		list[i] = []T{-1, math.MinInt32, math.MaxInt32}[r.IntN(3)]
	case 3:
		list[i], list[j] = list[j], list[i]
	case 4:
		return slices.Delete(list, i, i+1)
	case 5:
		return slices.Insert(list, i, list[j])
	}
	return list
}

// tamperRows changes one row, or the order or the number of the rows.
func tamperRows(r *rand.Rand, paths cert.Paths) cert.Paths {
	rows := rowsOfPaths(paths)
	if len(rows) == 0 {
		return pathsOfRows(dartRows{nil})
	}
	switch i, j := r.IntN(len(rows)), r.IntN(len(rows)); r.IntN(6) {
	case 0:
		rows[i], rows[j] = rows[j], rows[i]
	case 1:
		rows = slices.Delete(rows, i, i+1)
	case 2:
		k := r.IntN(len(rows[i]) + 1)
		rows = slices.Replace(rows, i, i+1, rows[i][:k], rows[i][k:])
	default:
		rows[i] = tamperList(r, rows[i])
	}
	return pathsOfRows(rows)
}

// tamperGraph moves one end of one edge, and now and then adds a vertex.
func tamperGraph(r *rand.Rand, g *graph.Graph) *graph.Graph {
	n, ends := int32(g.NumVertices()+r.IntN(8)/7), slices.Clone(g.Ends())
	if len(ends) > 0 {
		ends[r.IntN(len(ends))] = r.Int32N(n)
	}
	return testgraph.Of(int(n), ends...)
}

func TestNoAlteredVertexCertificateProvesAFalsehood(t *testing.T) {
	var checker check.Checker
	r, rejected := rand.New(rand.NewPCG(1, 1)), map[string]int{}
	for range testgraph.Cases(3000, 300_000) {
		g := testgraph.RandomWithPairs(r, 8)
		for _, c := range []cert.Decision{new(spqr.Solver).CertifyVertex(g), new(naive.Solver).CertifyVertex(g)} {
			if err := checker.Certificate(g, c); err != nil {
				t.Fatal(err)
			}
			for range 10 {
				h, altered := g, c
				if r.IntN(2) == 0 {
					h = tamperGraph(r, g)
				}
				if r.IntN(2) == 0 {
					altered = tamperDecision(r, c)
				}
				if checker.Certificate(h, altered) != nil {
					rejected[c.Kind()]++
				} else if c.Answer() != testgraph.VertexConnected(h) {
					t.Fatalf("%s %v is accepted for %d vertices, ends %v", c.Kind(), altered, h.NumVertices(), h.Ends())
				}
			}
		}
	}
	if len(rejected) != 4 {
		t.Errorf("not every kind was rejected: %v", rejected)
	}
}

func tamperDecision(r *rand.Rand, c cert.Decision) cert.Decision {
	switch c := c.(type) {
	case *cert.Separator:
		return &cert.Separator{Vertices: tamperList(r, c.Vertices), Side: tamperList(r, c.Side)}
	case *cert.Fans:
		return &cert.Fans{Paths: tamperRows(r, c.Paths)}
	case *cert.BarnetteGrunbaum:
		return &cert.BarnetteGrunbaum{Paths: tamperRows(r, c.Paths)}
	}
	return c
}

// randomEarSequence builds a graph from a cycle and random ears. With most
// probability an ear ends at a vertex of degree two, so few are left.
func randomEarSequence(r *rand.Rand) (*graph.Graph, dartRows) {
	var (
		ends []int32
		rows dartRows
	)
	degree := []int{0}
	ear := func(from, to int32, inner int) {
		var row []graph.Dart
		for i := range inner + 1 {
			next := to
			if i < inner {
				next, degree = int32(len(degree)), append(degree, 0)
			}
			row, ends = append(row, graph.Dart(len(ends))), append(ends, from, next)
			degree[from]++
			degree[next]++
			from = next
		}
		rows = append(rows, row)
	}
	end := func() (v int32) {
		for try := 0; try < 4 && (try == 0 || degree[v] > 2); try++ {
			v = r.Int32N(int32(len(degree)))
		}
		return v
	}
	ear(0, 0, 2+r.IntN(3))
	ear(0, 1+r.Int32N(2), r.IntN(3))
	for slices.Contains(degree, 2) {
		if u, v := end(), end(); u != v {
			ear(u, v, r.IntN(8)/6*r.IntN(3))
		}
	}
	return testgraph.Of(len(degree), ends...), rows
}

// smoothed returns the graph of the branch vertices and the links of the rows.
func smoothed(g *graph.Graph, rows dartRows) *graph.Graph {
	branch := map[int32]bool{}
	for _, row := range rows {
		branch[g.Tail(row[0])], branch[g.Head(row[len(row)-1])] = true, true
	}
	var b graph.Builder[int32]
	for _, row := range rows {
		from := g.Tail(row[0])
		for _, d := range row {
			if branch[g.Head(d)] {
				b.AddEdge(from, g.Head(d))
				from = g.Head(d)
			}
		}
	}
	h, _ := b.Graph()
	return h
}

// An ear decomposition is a Barnette-Grünbaum sequence exactly if it is a
// subdivision of a 3-vertex-connected graph from its third path on.
func TestEarDecompositionsAreAcceptedExactlyIfEveryStageIsRigid(t *testing.T) {
	var checker check.Checker
	r, outcomes := rand.New(rand.NewPCG(2, 2)), map[[2]bool]int{}
	for range testgraph.Cases(20_000, 1_000_000) {
		g, rows := randomEarSequence(r)
		want := len(rows) >= 3
		for k := 3; want && k <= len(rows); k++ {
			want = testgraph.VertexConnected(smoothed(g, rows[:k]))
		}
		if err := checker.Certificate(g, &cert.BarnetteGrunbaum{Paths: pathsOfRows(rows)}); (err == nil) != want {
			t.Fatalf("the verdict on %v is %v; ends %v", rows, err, g.Ends())
		}
		outcomes[[2]bool{want, testgraph.VertexConnected(g)}]++
	}
	for _, outcome := range [][2]bool{{true, true}, {false, true}, {false, false}} {
		if outcomes[outcome] < 500 {
			t.Errorf("too few sequences and graphs are %v: %v", outcome, outcomes)
		}
	}
}
