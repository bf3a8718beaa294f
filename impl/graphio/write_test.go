package graphio_test

import (
	"encoding/csv"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio"
)

func written(t testing.TB, in *graphio.Input, format string) string {
	t.Helper()
	var text strings.Builder
	if err := in.Write(&text, format); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func rewritten(t *testing.T, in *graphio.Input, formats ...string) (inputs []*graphio.Input) {
	t.Helper()
	for _, format := range formats {
		inputs = append(inputs, mustRead(t, written(t, in, format)))
	}
	return inputs
}

func randomGraph(t testing.TB, rng *rand.Rand, n, m int) *graph.Graph {
	t.Helper()
	ends := make([]int32, 2*m)
	for d := range ends {
		ends[d] = rng.Int32N(int32(n))
	}
	g, err := graph.FromEnds(n, ends)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// Small dense cases are where formats can be taken for each other.
func TestWrittenGraphsReadBackUnaided(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	done := map[string]int{}
	for i := range 1500 {
		n := 1 + rng.IntN([]int{4, 9, 70}[i%3])
		in := &graphio.Input{Graph: randomGraph(t, rng, n, rng.IntN(2*n))}
		for _, format := range graphio.Formats() {
			var text strings.Builder
			if err := in.Write(&text, format); err != nil {
				if !slices.Contains([]string{"csv", "tsv", "graph6", "gfa", "sif", "adjacency-matrix"}, format) || text.Len() > 0 {
					t.Fatal(err)
				}
				continue
			}
			back, err := readFrom(strings.NewReader(text.String()), "f", options{})
			if err != nil || canonical(&graphio.Input{Graph: back.Graph}) != canonical(in) {
				t.Fatalf("%s: %s reads back from %s as another graph: %v\n%s", format, spell(in), back.Format(), err, &text)
			}
			done[format]++
		}
	}
	if least := slices.Min(slices.Collect(maps.Values(done))); len(done) != len(graphio.Formats()) || least < 100 {
		t.Errorf("too few graphs could be written: %v", done)
	}
}

// awkward is a cycle through names that mean something in one format or another.
func awkward(t *testing.T) *graphio.Input {
	t.Helper()
	names := []string{
		"source", "target", "<script>", "=1+1", "'=1+1", "-2+3", "@SUM(A1)", "-5", `say "hi"`, "a,b;c|d", "#1", "%2",
		" padded ", "São Paulo", "&amp;", `back\slash`, `\N`, "node", "{x}", "]]>", "$(id)", "007", "7", "東京",
	}
	var nodes, links []map[string]string
	for i, name := range names {
		nodes = append(nodes, map[string]string{"id": name})
		links = append(links, map[string]string{"source": name, "target": names[(i+1)%len(names)]})
	}
	text, err := json.Marshal(map[string]any{"nodes": nodes, "links": links})
	if err != nil {
		t.Fatal(err)
	}
	return mustRead(t, string(text))
}

func TestNamesStayText(t *testing.T) {
	in := awkward(t)
	for _, back := range rewritten(t, in, "edgelist", "csv", "tsv", "gml", "graphml", "gexf", "dot", "json", "adjacency-list", "adjacency-matrix") {
		if canonical(back) != canonical(in) {
			t.Errorf("%s reads back as %s", back.Format(), canonical(back))
		}
	}
	for _, format := range []string{"gml", "graphml", "json"} {
		if strings.Contains(written(t, in, format), "<script") {
			t.Errorf("%s has markup from a name", format)
		}
	}
	rows, err := csv.NewReader(strings.NewReader(written(t, in, "csv"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, cell := range slices.Concat(rows...) {
		if strings.ContainsAny(cell[:1], "=+-@") && cell != "-5" {
			t.Errorf("a spreadsheet would run the cell %q", cell)
		}
	}
	if err := in.Write(io.Discard, "gfa"); err == nil || !strings.Contains(err.Error(), `"=1+1"`) {
		t.Errorf("GFA has no such names, but the error is %v", err)
	}
}

func TestNamesThatAFormatForbids(t *testing.T) {
	if text := written(t, awkward(t), "graphml"); regexp.MustCompile(`(id|source|target)="[^"]*[^\w".:-]`).MatchString(text) {
		t.Errorf("an id is no NMTOKEN:\n%s", text)
	}
	if text := written(t, mustRead(t, "Köln b\n"), "graphml"); !strings.Contains(text, `id="Köln"`) {
		t.Errorf("names that can be ids are not:\n%s", text)
	}
	if mustRead(t, `graph { "a+,b" }`).Write(io.Discard, "gfa") == nil {
		t.Error("GFA is written with a name that its paths would split")
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestWriteErrors(t *testing.T) {
	for _, format := range graphio.Formats() {
		if err := graphio.Write(fullDisk{}, nil, format); !errors.Is(err, io.ErrShortWrite) {
			t.Errorf("%s on a full disk: %v", format, err)
		}
	}
	if graphio.Write(io.Discard, nil, "xlsx") == nil || graphio.Write(nil, nil, "csv") == nil {
		t.Error("an invalid argument is accepted")
	}
}
