package graphio_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio"
)

// Names are looked up in batches on another core, by hash or by serial number, and
// tokens are taken from the buffer where they lie whole in it. None of that may
// show, however many cores there are and wherever a pipe cuts the text.
func TestLongFilesWithNames(t *testing.T) {
	const n, m = 40_000, 42_000
	rng := rand.New(rand.NewPCG(7, 8))
	vertices, ends := make([]string, n), make([]string, 2*m)
	for v := range vertices {
		vertices[v] = fmt.Sprintf([]string{"n%d", "n%d", "n0%d", "%x-a-name-of-some-length", "n%d0"}[v%5], v*v%7+v*7)
	}
	vertices = slices.Compact(slices.Sorted(slices.Values(vertices)))
	rng.Shuffle(len(vertices), func(i, j int) { vertices[i], vertices[j] = vertices[j], vertices[i] })
	vertices = slices.Insert(vertices, 0, "n999999999")
	for e := range m { // a circulant graph, which has no parallel edges
		ends[2*e], ends[2*e+1] = vertices[e%len(vertices)], vertices[(e+1+e/len(vertices))%len(vertices)]
	}
	for i, c := range []struct{ top, vertex, middle, edge, bottom, wrong string }{
		{"from,to\n", "", "", "%s,%s\n", "", "x\n"},
		{"H\tVN:Z:1.0\n", "S\t%s\t*\n", "", "L\t%s\t+\t%s\t-\t0M\n", "", "L\tx\n"},
		{"graph [\n", "node [\n id \"%s\" x 1\n]\n", "", "edge [ source %s\n target \"%s\" ]\n", "]\n", "edge [ ]\n"},
		{"graph {\n", "\"%s\";\n", "", "\"%s\" -- \"%s\"\n", "}\n", "a -> b\n"},
		{"<graphml><graph>\n", "<node id='%s'></node>\n", "", "<edge source=\"%s\" target=\"%s\" />\n", "</graph></graphml>", "<edge/>\n"},
		{`{"nodes": [` + "\n", "{\"id\": \"%s\"},\n", `{"id": 0}], "links": [`, "{\"source\": \"%s\", \"target\":\"%s\"},\n", `{"source": 0, "target": 0}]}`, "{}\n"},
	} {
		text := []byte(c.top)
		for v := 0; v < len(vertices) && c.vertex != ""; v++ {
			text = fmt.Appendf(text, c.vertex, vertices[v])
		}
		text = append(text, c.middle...)
		for e := range slices.Chunk(ends, 2) {
			text = fmt.Appendf(text, c.edge, e[0], e[1])
		}
		wantLine := fmt.Sprintf("f:%d: ", 1+bytes.Count(text, []byte("\n")))
		for j, lineEnds := range [][2]string{{"\n", "\n"}, {"\r\n", "\r"}, {"\r", "\n"}} {
			// The two kinds of line end take turns.
			var mixed []byte
			for k, line := range bytes.SplitAfter(text, []byte("\n")) {
				mixed = append(mixed, bytes.ReplaceAll(line, []byte("\n"), []byte(lineEnds[k/3%2]))...)
			}
			lineEnd := lineEnds[0]
			read := func(last string) (*graphio.Input, error) {
				defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1 + (i+j)%2))
				return readFrom(&choppy{strings.NewReader(string(mixed) + last), rng}, "f", options{})
			}
			in, err := read(c.bottom)
			if err != nil {
				t.Fatalf("%q: %v", c.top+lineEnd, err)
			}
			if !slices.Equal(namedEnds(in)[:2*m], ends) || in.Graph.NumVertices() != len(vertices)+min(len(c.middle), 1) || in.Name(77) != vertices[77] {
				t.Errorf("%q: another graph, of %d vertices", c.top+lineEnd, in.Graph.NumVertices())
			}
			if _, err := read(c.wrong + c.bottom); err == nil || !strings.HasPrefix(err.Error(), wantLine) {
				t.Errorf("%q: error %v, want %s", c.top+lineEnd, err, wantLine)
			}
		}
	}
}

// choppy delivers text in pieces of random sizes.
type choppy struct {
	r   io.Reader
	rng *rand.Rand
}

func (c *choppy) Read(p []byte) (int, error) { return c.r.Read(p[:min(len(p), 1+c.rng.IntN(9000))]) }

// Few edges at a vertex are compared with each other, and many are marked. Vertices
// that are only claimed are left out first.
func TestParallelsAreCounted(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 10))
	for _, c := range []struct{ n, m, spread int }{{30, 40, 1}, {30, 900, 1}, {30, 900, 100_000}} {
		ends := slices.Clone(randomGraph(t, rng, c.n, c.m).Ends())
		seen, wantLoops := map[[2]int32]bool{}, 0
		for e := range slices.Chunk(ends, 2) {
			if e[0], e[1] = e[0]*int32(c.spread), e[1]*int32(c.spread); e[0] == e[1] {
				wantLoops++
			} else {
				seen[[2]int32{min(e[0], e[1]), max(e[0], e[1])}] = true
			}
		}
		g, err := graph.FromEnds(c.n*c.spread, ends)
		in := &graphio.Input{Graph: g}
		if parallels, loops := in.CountParallels(); err != nil || loops != wantLoops || parallels != c.m-loops-len(seen) {
			t.Errorf("%+v: %d parallels and %d loops, %v", c, parallels, loops, err)
		}
		if simple, err := readFrom(strings.NewReader(written(t, in, "library-checker")), "f", options{Simple: true}); err != nil || simple.Graph.NumEdges() != len(seen) {
			t.Errorf("%+v: --simple does not leave %d edges: %v", c, len(seen), err)
		}
	}
}

func TestOppositeArcsAreNotParallel(t *testing.T) {
	g, err := graph.FromEnds(2, []int32{0, 1, 1, 0, 1, 1, 1, 0})
	if err != nil {
		t.Fatal(err)
	}
	in := &graphio.Input{Graph: g.AsDirected()}
	if parallels, loops := in.CountParallels(); parallels != 1 || loops != 1 {
		t.Errorf("%d parallels and %d loops, want one of each", parallels, loops)
	}
}

// Numbers with gaps are ranked in parts, on several cores if there are many.
func TestLongListWithGaps(t *testing.T) {
	var text []byte
	const m = 140_000
	for v := range m {
		text = fmt.Appendln(text, 3*v, 3*v+3)
	}
	in := mustRead(t, string(text))
	for d, v := range in.Graph.Ends() {
		if int(v) != (d+1)/2 {
			t.Fatalf("end %d is vertex %d", d, v)
		}
	}
	if in.Name(m) != "420000" {
		t.Errorf("the last vertex is %q", in.Name(m))
	}
}

// The parallel path must be invisible: it may meet an odd line in any block,
// and either way the edges and the numbers of lines are those of the text.
func TestLongLists(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	rng := rand.New(rand.NewPCG(3, 4))
	const m = 60_000
	for trial, odd := range []string{"%s %s\n", "%s %s\r\n", "\n\n%s %s\n", " %s \t%s \n", "# c\n%s %s\n", "%s %s\r"} {
		names, lines := make([]string, 2*m), make([]string, m)
		for d := range names {
			names[d] = fmt.Sprint(rng.IntN(400_000_000) >> rng.IntN(30))
		}
		names[0], names[2] = "1", "399999999"
		for e := range lines {
			layout := "%s %s\n"
			if rng.IntN(m/2) == 0 || trial < 3 && e%7 == 0 {
				layout = odd
			}
			lines[e] = fmt.Sprintf(layout, names[2*e], names[2*e+1])
		}
		text, header := strings.Join(lines, ""), fmt.Sprintln(400_000_000, m)
		path := filepath.Join(t.TempDir(), "f")
		if err := os.WriteFile(path, []byte(header+text), 0o600); err != nil {
			t.Fatal(err)
		}
		o := options{MaxVertices: 400_000_000}
		wantNames := func(want []string) func(*graphio.Input, error) {
			return func(in *graphio.Input, err error) {
				t.Helper()
				if err != nil || !slices.EqualFunc(in.Graph.Ends(), want, func(v int32, name string) bool { return in.Name(v) == name }) {
					t.Errorf("%q: the edges differ: %v", odd, err)
				}
			}
		}
		wantNames(names)(graphio.ReadFile(path, o))
		wantNames(names)(readFrom(iotest.HalfReader(strings.NewReader(header+text)), "f", o))
		wantNames(names)(readFrom(strings.NewReader(text), "f", o))

		at := m/4 + rng.IntN(m/2)
		before, after := strings.Join(lines[:at], ""), strings.Join(lines[at:], "")
		wantNames(slices.Insert(names, 2*at, "07", "x"))(readFrom(strings.NewReader(before+"07 x\n"+after), "f", o))
		line := 2 + strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
		_, err := readFrom(strings.NewReader(header+before+"0 400000000\n"+after), "f", o)
		if want := fmt.Sprintf("f:%d: there is no vertex", line); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: error %v, want %s", odd, err, want)
		}
	}
}

func TestLongListsWithWeightsOrReverses(t *testing.T) {
	const n = 70_000
	var forth, back strings.Builder
	for v := 1; v < n; v++ {
		fmt.Fprintf(&forth, "%d,%d,0.5\n", v, v+1)
		fmt.Fprintf(&back, "%d,%d,-1e3\n", v+1, v)
	}
	in := mustRead(t, "from,to,weight\n"+forth.String()+back.String())
	if u, v := in.Graph.Edge(n - 2); in.Graph.NumEdges() != n-1 || u != n-2 || in.Name(v) != "70000" {
		t.Errorf("%d edges, the last %d-%d", in.Graph.NumEdges(), u, v)
	}
	broken := errors.New("broken pipe")
	if _, err := readFrom(io.MultiReader(strings.NewReader(forth.String()), iotest.ErrReader(broken)), "f", options{}); err == nil {
		t.Error("a failed read passes for the end of the file")
	}
}

// In a regular graph all rows of METIS have one width, as in a weighted list.
func TestLongRegularMETISIsDetected(t *testing.T) {
	const n = 20_000
	for _, step := range []int{1, 7919} {
		var text strings.Builder
		fmt.Fprintln(&text, n, 3*n/2, 0)
		for v := range n {
			fmt.Fprintln(&text, 1+(v+step)%n, 1+(v+n-step)%n, 1+(v+n/2)%n)
		}
		if in := mustRead(t, text.String()); in.Format() != "metis" || in.Graph.NumEdges() != 3*n/2 {
			t.Errorf("read as %s with %d edges", in.Format(), in.Graph.NumEdges())
		}
	}
}
