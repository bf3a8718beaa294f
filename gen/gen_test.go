package gen_test

import (
	"crypto/sha256"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/naive"
)

func generate(t testing.TB, f gen.Family, edges int, seed uint64) *gen.Instance {
	t.Helper()
	in, err := f.Generate(edges, seed)
	if err != nil {
		t.Fatalf("%s, %d edges, seed %d: %v", f.Name(), edges, seed, err)
	}
	return in
}

// eachFamily runs a subtest for every family, plain and shuffled.
func eachFamily(t *testing.T, test func(*testing.T, gen.Family)) {
	t.Helper()
	for _, base := range gen.Families() {
		for _, f := range []gen.Family{base, base.Shuffled()} {
			t.Run(f.Name(), func(t *testing.T) { test(t, f) })
		}
	}
}

// checkEdgeFacts compares what is known of an instance with its true components.
func checkEdgeFacts(in *gen.Instance, components []int32) error {
	connected := len(components) >= 2 && slices.Max(components) == 0
	if answer, known := in.EdgeAnswer(); known && answer != connected {
		return fmt.Errorf("the planted answer %v is wrong", answer)
	}
	labels, known := in.Partition()
	if known && !slices.Equal(testgraph.Least(labels), components) {
		return fmt.Errorf("the planted partition is %v, want %v", labels, components)
	}
	for i, label := range slices.Compact(slices.Sorted(slices.Values(labels))) {
		if int(label) != i {
			return fmt.Errorf("the labels %v have a gap", labels)
		}
	}
	return nil
}

func TestFactsAgreeWithBruteForce(t *testing.T) {
	eachFamily(t, func(t *testing.T, f gen.Family) {
		for seed := range uint64(80) {
			edges := int(seed % 40)
			in := generate(t, f, edges, seed)
			if err := checkEdgeFacts(in, testgraph.BruteForce(in.Graph).Labels); err != nil {
				t.Fatalf("%d edges, seed %d: %v", edges, seed, err)
			}
			if answer, known := in.VertexAnswer(); known && answer != testgraph.VertexConnected(in.Graph) {
				t.Fatalf("%d edges, seed %d: the planted vertex answer %v is wrong", edges, seed, answer)
			}
		}
	})
}

func TestFactsAgreeWithMaxFlow(t *testing.T) {
	seeds := uint64(testgraph.Cases(10, 300))
	var solver naive.Solver
	eachFamily(t, func(t *testing.T, f gen.Family) {
		for seed := range seeds {
			edges := 40 + int(seed*37%500)
			in := generate(t, f, edges, seed)
			if err := checkEdgeFacts(in, solver.Partition(in.Graph)); err != nil {
				t.Fatalf("%d edges, seed %d: %v", edges, seed, err)
			}
		}
	})
}

func TestFactsForAnyKAgreeWithMaxFlow(t *testing.T) {
	var solver naive.Solver
	stated := 0
	eachFamily(t, func(t *testing.T, f gen.Family) {
		for seed := range uint64(testgraph.Cases(5, 200)) {
			in := generate(t, f, int(seed*seed*29%600), seed)
			g := in.Graph
			if edges, known := in.Connectivity(); known && edges != len(solver.MinCut(g).Edges) {
				t.Fatalf("seed %d: the planted connectivity %d is wrong", seed, edges)
			}
			if vertices, known := in.VertexConnectivity(); known {
				c, err := solver.MinSeparator(g)
				if err != nil {
					t.Fatal(err)
				}
				if want, _ := c.Value(); vertices != want {
					t.Fatalf("seed %d: the planted vertex connectivity is %d, want %d", seed, vertices, want)
				}
			}
			for k := range 11 {
				labels, known := in.KPartition(k)
				if !known {
					continue
				}
				if k > 3 && slices.Max(labels) > 0 {
					stated++
				}
				// This solver gives each component a part of its own.
				if want := solver.KComponents(g, int32(k)).Part[:len(labels)]; !slices.Equal(testgraph.Least(labels), testgraph.Least(want)) {
					t.Fatalf("seed %d, k = %d: the planted partition is %v, want %v", seed, k, labels, want)
				}
			}
		}
	})
	if stated < 50 {
		t.Errorf("only %d partitions into several components are known for k above 3", stated)
	}
}

// The comparisons above pass for a family that knows nothing, so few may.
func TestOnlyRandomFamiliesKnowNothing(t *testing.T) {
	var ignorant []string
	for _, f := range gen.Families() {
		in := generate(t, f, 100, 1)
		_, edge := in.EdgeAnswer()
		if _, vertex := in.VertexAnswer(); !edge && !vertex {
			ignorant = append(ignorant, f.Name())
		}
	}
	if want := []string{"cubic", "regular-3", "regular-4", "sparse", "threshold", "dense", "holed-grid", "layers", "web", "noi", "clique-grid", "layered"}; !slices.Equal(ignorant, want) {
		t.Errorf("nothing is known of %v, want %v", ignorant, want)
	}
}

func TestSizeIsAboutAsAsked(t *testing.T) {
	eachFamily(t, func(t *testing.T, f gen.Family) {
		for _, edges := range []int{0, 1, 2, 10, 99, 1000, 54321} {
			got := generate(t, f, edges, 3).Graph.NumEdges()
			if slack := 40 + edges/10; got < edges-slack || got > edges+slack {
				t.Errorf("asked for %d edges, got %d", edges, got)
			}
		}
	})
}

// Stored benchmark results and findings name a graph by family, size and seed.
func TestGraphsNeverChange(t *testing.T) {
	recorded, err := os.ReadFile("testdata/digests.txt")
	if err != nil {
		t.Fatal(err)
	}
	lines := strings.Split(strings.ReplaceAll(string(recorded), "\r", ""), "\n")
	for _, base := range gen.Families() {
		hash := sha256.New()
		for _, f := range []gen.Family{base, base.Shuffled()} {
			for _, edges := range []int{0, 25, 2000} {
				g := generate(t, f, edges, 42).Graph
				hash.Write(fmt.Append(nil, g.NumVertices(), g.Ends()))
			}
		}
		if line := fmt.Sprintf("%s %.8x", base.Name(), hash.Sum(nil)); !slices.Contains(lines, line) {
			t.Errorf("a family has changed, or is new and needs this line in testdata/digests.txt:\n%s", line)
		}
	}
	for _, name := range []string{"torus", "equal-degrees", "planted-weight", "stairs", "layered", "frames"} {
		f, err := gen.Lookup(name + "-weighted-shuffled")
		if err != nil {
			t.Fatal(err)
		}
		weights := generate(t, f, 2000, 42).Graph.Weights()
		if line := fmt.Sprintf("%s-weighted %.8x", name, sha256.Sum256(fmt.Append(nil, weights))); !slices.Contains(lines, line) {
			t.Errorf("the weights of a family have changed:\n%s", line)
		}
	}
}

func TestThresholdGivesBothAnswers(t *testing.T) {
	f, err := gen.Lookup("threshold")
	if err != nil {
		t.Fatal(err)
	}
	var solver naive.Solver
	yes := 0
	for seed := range uint64(100) {
		if solver.Certify(generate(t, f, 2000, seed).Graph).Answer() {
			yes++
		}
	}
	if yes < 30 || yes > 70 {
		t.Errorf("%d of 100 graphs are 3-edge-connected, want about half", yes)
	}
}

func TestLookupFindsEveryName(t *testing.T) {
	eachFamily(t, func(t *testing.T, f gen.Family) {
		found, err := gen.Lookup(f.Name())
		if err != nil || found.Name() != f.Name() || found.Description() != f.Description() {
			t.Errorf("found %q, %v", found.Name(), err)
		}
	})
}

func TestBadArgumentsGiveErrors(t *testing.T) {
	for _, name := range []string{"", "-shuffled", "torus-shuffled-shuffled", "Torus"} {
		if _, err := gen.Lookup(name); err == nil {
			t.Errorf("Lookup(%q) succeeded", name)
		}
	}
	if _, err := (gen.Family{}).Generate(10, 1); err == nil {
		t.Error("the zero Family made a graph")
	}
	for _, edges := range []int{-1, graph.MaxEdges + 1} {
		if _, err := gen.Families()[0].Generate(edges, 1); err == nil {
			t.Errorf("%d edges were accepted", edges)
		}
	}
}

func BenchmarkGenerate(b *testing.B) {
	for _, f := range gen.Families() {
		b.Run(f.Name(), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				generate(b, f, 1_000_000, 1)
			}
		})
	}
}
