package graphio_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio"
)

// Without a header, the leading columns are the ends, whatever the weights have in common with them.
func TestWeightedListsAreRead(t *testing.T) {
	rng := rand.New(rand.NewPCG(11, 12))
	shapes := []func(n, row int) (u, v int){
		func(_, row int) (int, int) { return 0, row + 1 },                 // a star
		func(_, row int) (int, int) { return row + 1, 0 },                 // and one from its leaves
		func(_, row int) (int, int) { return row, row + 1 },               // a path
		func(_, row int) (int, int) { return row + 1, rng.IntN(row + 1) }, // a tree
		func(n, _ int) (int, int) { return rng.IntN(n), n + rng.IntN(n) }, // bipartite
		func(n, _ int) (int, int) { // any graph without loops
			order := rng.Perm(n)
			return order[0], order[1]
		},
	}
	for trial := range 1000 {
		n, base := 3+rng.IntN(30), rng.IntN(2)
		prefix, delimiter := []string{"", "", "v"}[rng.IntN(3)], []string{" ", "\t", ","}[rng.IntN(3)]
		heaviest, decimals := []int{2, 10, n, 1000}[rng.IntN(4)], []string{"", "", ".5"}[rng.IntN(3)]
		var text string
		var want []string
		for row := range 1 + rng.IntN([]int{6, 60}[trial/len(shapes)%2]) {
			u, v := shapes[trial%len(shapes)](n, row)
			want = append(want, fmt.Sprint(prefix, u+base), fmt.Sprint(prefix, v+base))
			text += strings.Join(want[2*row:], delimiter) + fmt.Sprintf("%s%d%s\n", delimiter, 1+rng.IntN(heaviest), decimals)
		}
		in, err := readFrom(strings.NewReader(text), "f", options{KeepLines: true})
		if err != nil || !slices.Equal(namedEnds(in), want) {
			t.Errorf("%q is not read as it stands, but as %s: %v", text, in.Format(), err)
		}
	}
}

func TestTextThatIsNoTableGetsNoAdviceOnColumns(t *testing.T) {
	for _, text := range []string{
		"This folder has the data of the paper.\nRun the script first.\nThen open the notebook, and wait.\nThanks!\n",
		"import sys\nfor line in sys.stdin:\n    u, v = line.split()\n    print(u, v)\n",
		"name: build\non:\n  push:\n    branches: [main]\njobs:\n  build:\n    runs-on: linux\n",
		"[server]\nport = 80\nhost = example\n[client]\nretries = 3\n",
		"NODES\n1 0.5 0.5\n2 1.5 0.5\n3 1.5 1.5\nLINKS\n1 2\n2 3\n3 1\n",
		"x,y\n0.5,1.5\n2.25,0.75\n",
		",a,b,c\na,0,#DIV/0!,1\nb,1,0,1\nc,1,1,0\n",
		"one\ntwo\nthree\n",
	} {
		_, err := readFrom(strings.NewReader(text), "f", options{})
		if err == nil || !strings.Contains(err.Error(), "not a format that tricert knows") || strings.Contains(err.Error(), "--columns") {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestResolvedOptions(t *testing.T) {
	for text, want := range map[string]options{
		"a b\nb c\n":                             {Format: "edgelist", Delimiter: "space", Header: "no", Columns: "1,2"},
		"Links;2024\nid;to;from\n1;a;b\n":        {Format: "edgelist", Delimiter: ";", Header: "yes", Columns: "3,2", Skip: 1},
		"sep=|\nLinks\nfrom|to\na|b\n":           {Format: "edgelist", Delimiter: "|", Header: "yes", Columns: "1,2", Skip: 2},
		"#id\tfrom\tto\n1\ta\tb\n":               {Format: "edgelist", Delimiter: "tab", Header: "no", Columns: "2,3"},
		"9 2\n1 2 5\n2 3 5\n":                    {Format: "edgelist", Delimiter: "space", Header: "counts", Columns: "1,2"},
		"T\n,a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n": {Format: "adjacency-matrix", Delimiter: ",", Header: "yes", Columns: "2,4", Skip: 1},
		"a -> b, c\nb -> a\nc -> a\n":            {Format: "adjacency-list", Delimiter: ">"},
		"a pp b\n":                               {Format: "sif", Delimiter: "space", Header: "no"},
	} {
		in := mustRead(t, text)
		again, err := readFrom(strings.NewReader(text), "f", want)
		if in.Options() != want || err != nil || spell(again) != spell(in) {
			t.Errorf("%q has the options %+v: %v", text, in.Options(), err)
		}
	}
	// Resolved options outweigh whatever the rows seem to say.
	checkReadings(t, []reading{
		{text: "p,q\nx,y\nfrom,to\ny,z\n", options: options{Delimiter: ",", Header: "yes", Columns: "1,2"}, want: "x/y/from/to/z: x-y/from-to/y-z"},
		{text: "1,2\n1,0\n", options: options{Format: "matrix", Delimiter: ",", Header: "yes", Columns: "2,2"}, err: "different labels"},
		{text: "source type b\n", options: options{Format: "sif", Header: "no"}, want: "source/b: source-b"},
	})
}

func TestSingleQuotes(t *testing.T) {
	checkReadings(t, []reading{
		{text: "'from','to'\n'Paris, TX','O''Hare'\n", want: "Paris, TX/O'Hare: Paris, TX-O'Hare"},
		{text: "'New York' b\nb c\n", want: "New York/b/c: New York-b/b-c"},
		{text: "'s-Bosch,'t Harde\n't Harde,L'Aquila\n", want: "'s-Bosch/'t Harde/L'Aquila: 's-Bosch-'t Harde/'t Harde-L'Aquila"},
		{text: "'9','3'\n'3','5'\n", want: "'9'/'3'/'5': '9'-'3'/'3'-'5'"},
	})
}

func TestMembersOfArchives(t *testing.T) {
	checkReadings(t, []reading{
		{text: zipped("LICENSE.txt", "x", "licensing.csv", "a,b\n"), want: "a/b: a-b"},
		{text: zipped("README_first.txt", "x", "g.txt", "a b\n"), want: "a/b: a-b", note: `and not "README_first.txt"`},
		{text: zipped("readme-edges.csv", "a,b\n", "g.txt", "a b\n"), err: `"readme-edges.csv" and "g.txt"`},
	})
}

// Each text has a first row, or comments above it, of more than 64 KiB.
func TestWideAndLateRows(t *testing.T) {
	const n = 300
	zero, one := "0."+strings.Repeat("0", 250), "1."+strings.Repeat("0", 250)
	var matrix, headings strings.Builder
	for v := range n {
		cells := slices.Repeat([]string{"0"}, n)
		if v < 2 {
			cells = slices.Repeat([]string{zero}, n)
		}
		cells[(v+1)%n] = one
		fmt.Fprintln(&matrix, strings.Join(cells, " "))
	}
	for i := range 10_000 {
		fmt.Fprintf(&headings, "day %d.,", i)
	}
	blanks := strings.Repeat(",", 10_000)
	for format, text := range map[string]string{
		"adjacency-matrix": matrix.String(),
		"edgelist":         headings.String() + "from,to\n" + strings.Repeat(blanks+"a,b\n", n),
		"dimacs":           strings.Repeat("c a remark\n", 10_000) + "p edge 2 300\n" + strings.Repeat("e 1 2\n", n),
		"gml":              "Creator \"x\"\ngraph [ node [ id 1 ] " + strings.Repeat("edge [ source 1 target 1 ]"+strings.Repeat(" ", 300), n) + "]\n",
		"gexf": "<?xml version='1.0'?>\n<gexf><graph><nodes><node id='1'/></nodes><edges>" +
			strings.Repeat("<edge source='1' target='1'/>"+strings.Repeat(" ", 300), n) + "</edges></graph></gexf>\n",
	} {
		for _, o := range []options{{}, {Format: format}} {
			in, err := readFrom(strings.NewReader(text), "f", o)
			if err != nil || in.Format() != format || in.Graph.NumEdges() != n {
				t.Errorf("%s with %+v is read as %s: %.200v", format, o, in.Format(), err)
			}
		}
	}
}

// What is allocated stands for the work: a copy of the name for each neighbour would be gigabytes.
func TestLongLinesAndManyNotesAreLinear(t *testing.T) {
	long, neighbours := strings.Repeat("x", 200_000), strings.Repeat(" b", 20_000)
	for _, c := range []struct{ file, text string }{
		{"f.sif", long + " pp" + neighbours + "\n"},
		{"f.sif", "a " + long + neighbours + "\n"},
		{"f.adjlist", long + neighbours + "\n"},
		{"f", long + neighbours + "\nb\n"},
		{"f.sif", strings.Repeat("source interaction target\n", 40_000)},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		in, err := readFrom(strings.NewReader(c.text), c.file, options{KeepLines: true})
		runtime.ReadMemStats(&after)
		used := (after.TotalAlloc - before.TotalAlloc) >> 20
		if err != nil || in.Graph.NumEdges() < 20_000 || used > 100 || len(in.Notes()) > 3 {
			t.Errorf("%s, %.20q: %d MiB, %d notes, %.200v", c.file, c.text, used, len(in.Notes()), err)
		}
	}
}

// spellWeights returns the edges in order, with their weights in the units of the file.
func spellWeights(in *graphio.Input) (edges []string) {
	for e := range int32(in.Graph.NumEdges()) {
		u, v := in.Graph.Edge(e)
		edges = append(edges, in.Name(u)+"-"+in.Name(v)+":"+in.Scale().Format(big.NewInt(in.Graph.Weight(e))))
	}
	return edges
}

func TestOwnWeightsAndDirections(t *testing.T) {
	const banner = "%%MatrixMarket matrix "
	for _, c := range []struct{ text, undirected, directed string }{
		{"3 2\n1 2 5\n2 3 0.5\n", "1-2:5 2-3:0.5", "1-2:5 2-3:0.5"},
		{"# from to cap\na b 5\n", "a-b:5", "a-b:5"},
		{"% sym posweighted\n1 2 5 99\n", "1-2:5", "1-2:5 2-1:5"},
		{"% asym weighted\n1 2 5\n", "1-2:5", "1-2:5"},
		{banner + "coordinate real symmetric\n2 2 1\n2 1 1D2\n", "2-1:100", "2-1:100 1-2:100"},
		{banner + "array integer general\n2 2\n0\n3\n4\n0\n", "2-1:4", "2-1:3 1-2:4"},
		{"3 2 11\n9 2 7\n9 1 7 3 8\n9 2 8\n", "1-2:7 2-3:8", "1-2:7 2-1:7 2-3:8 3-2:8"},
		{"p edge 2 1\ne 1 2 4\n", "1-2:4", "1-2:4 2-1:4"},
		{"p max 2 1\nn 1 s\nn 2 t\na 1 2 4\n", "1-2:4", "1-2:4"},
		{"p min 2 1\nn 1 4\na 1 2 0 4 9\n", "1-2:4", "1-2:4"},
		{"*Vertices 3\n*Arcs\n1 2 5 c Red\n2 3 c Red\n*Edgeslist\n1 3\n", "1-2:5 2-3:1 1-3:1", "1-2:5 2-3:1 1-3:1 3-1:1"},
		{"*Vertices 2\n*Matrix\n0 2\n2 0\n", "1-2:2", "1-2:2 2-1:2"},
		{",a,b,c\na,0,2.5,0\nb,2.5,0,x\nc,0,0,0\n", "a-b:2.5 b-c:1", "a-b:2.5 b-a:2.5 b-c:1"},
	} {
		if len(mustRead(t, c.text).Fields().Weights) == 0 {
			t.Errorf("%q: the weights are not named", c.text)
		}
		for directed, want := range map[bool]string{false: c.undirected, true: c.directed} {
			in, err := readFrom(strings.NewReader(c.text), "f", options{Weight: "auto", Directed: directed})
			if err != nil {
				t.Errorf("%q: %v", c.text, err)
			} else if got := strings.Join(spellWeights(in), " "); got != want {
				t.Errorf("%q, directed %v: %s, want %s", c.text, directed, got, want)
			}
		}
	}
	checkReadings(t, []reading{
		{text: "p max 3 1\nn 1 s\nn 3 t\na 1 2 4\n", want: "1/2/3: 1-2", note: "tricert mincut f --weight auto --directed --source 1 --sink 3"},
		{text: "*Vertices 2\n*Edges\n1 -2\n", options: options{Weight: "auto"}, err: "f:3: the weight"},
		{text: "A_\n", options: options{Weight: "auto"}, err: "no evident weight"},
		{text: "A_\n", options: options{Directed: true}, want: "0/1: 0-1/1-0", note: "two opposite arcs"},
		{text: "#from,to,on\na,b,1\nb,c,0\n", options: options{Where: "on=1"}, want: "a/b/c: a-b", note: "kept 1 of 2"},
	})
}

func TestWrittenWeightsAndDirectionsReadBack(t *testing.T) {
	const table = "from,to,weight\n2,1,5\n2,3,7\n3,3,1\n"
	undirected := []string{"edgelist", "csv", "tsv", "library-checker", "dimacs", "matrix-market", "pajek", "adjacency-matrix", "metis"}
	for o, formats := range map[options][]string{
		{Weight: "auto"}:                 undirected,
		{Weight: "auto", Directed: true}: undirected[:len(undirected)-1],
		{Directed: true}:                 slices.Concat(undirected[:len(undirected)-1], []string{"adjacency-list", "sif"}),
	} {
		in, err := readFrom(strings.NewReader(table), "f", o)
		if err != nil {
			t.Fatal(err)
		}
		for _, o.Format = range formats {
			back, err := readFrom(strings.NewReader(written(t, in, o.Format)), "f", o)
			if err != nil {
				t.Fatalf("%+v: %v", o, err)
			}
			u, v := back.Graph.Edge(0)
			if !slices.Equal(back.Graph.Weights(), in.Graph.Weights()) || back.Graph.NumEdges() != 3 || o.Directed && u != v+1 {
				t.Errorf("%+v reads back as %s", o, spellWeights(back))
			}
		}
	}
	g, _ := graph.FromEnds(2, []int32{0, 1})
	g, _ = g.WithWeights([]int64{0})
	for _, format := range []string{"metis", "adjacency-matrix", "pace"} {
		if graphio.Write(new(strings.Builder), g, format) == nil {
			t.Errorf("%s is written with an edge of weight 0", format)
		}
	}
}

// The fast path reads whole weights. It may meet another number in any block.
func TestLongListsKeepTheirWeights(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	rng := rand.New(rand.NewPCG(13, 14))
	const m = 30_000
	for _, c := range []struct{ format, top, row, odd string }{
		{"", "30001 30000\n", "%d %d %s\n", "123456789012345678"},
		{"", "30001 30000\n", "%d\t%d\t%s\r\n\n", "0.5"},
		{"library-checker", "30001 30000\n", "%d %d %s\n", "0"},
		{"", "from,to,id,weight\n", "%d,%d,x,%s\n", "7"},
	} {
		text, want := []byte(c.top), make([]string, m)
		for e := range m {
			weight := fmt.Sprint(rng.IntN(1e9) >> rng.IntN(30))
			if e == 2*m/3 {
				weight = c.odd
			}
			text, want[e] = fmt.Appendf(text, c.row, e, e+1, weight), fmt.Sprintf("%d-%d:%s", e, e+1, weight)
		}
		path := filepath.Join(t.TempDir(), "f")
		if err := os.WriteFile(path, text, 0o600); err != nil {
			t.Fatal(err)
		}
		o := options{Format: c.format, Weight: "auto"}
		fromFile, fileErr := graphio.ReadFile(path, o)
		fromPipe, pipeErr := readFrom(&choppy{strings.NewReader(string(text)), rng}, "f", o)
		if fileErr != nil || pipeErr != nil || !slices.Equal(spellWeights(fromFile), want) || !slices.Equal(spellWeights(fromPipe), want) {
			t.Errorf("%q: other weights: %v, %v", c.row, fileErr, pipeErr)
		}
	}
	costs := "from,to,cost\n" + strings.Repeat("1,2,5\n", m) + "2,3,-1\n" + strings.Repeat("1,2,5\n", m)
	if notes := mustRead(t, costs).Notes(); len(notes) != 1 || !strings.Contains(notes[0], "negative cost") {
		t.Errorf("a negative cost far down has the notes %q", notes)
	}
}

func TestTablesOfOtherShapes(t *testing.T) {
	checkReadings(t, []reading{
		{text: "101,102,205,300\n0,1,0,0\n1,0,1,0\n0,1,0,0\n0,0,0,0\n", format: "adjacency-matrix", want: "101/102/205/300: 101-102/102-205"},
		{text: "id#from#to#line name\n1#a#b#x\n2#b#c#y, z\n", want: "a/b/c: a-b/b-c"},
		{text: "1\t2,4\t3,3\t\n2\t1,4\t3,7\t\n3\t1,3\t2,7\t4,1\t\n4\t3,1\t\n", err: "a neighbour and a weight"},
		{text: "source,target\na,b\n\nid,label\na,Anna\n", err: "f:4: a second table"},
		{text: "source,target\na,b\n\nb,c\n", want: "a/b/c: a-b/b-c"},
		{text: strings.Repeat("0.00e+00 1.00e+00 0.00e+00 0.00e+00\n", 3), err: "look like a matrix"},
		{text: "a\tlinked-to\tb\nc pp d\n", format: "sif", want: "a/b/c pp d: a-b"},
		{text: "a b\n", options: options{Columns: "1,99999999"}, err: "neither the number of a column"},
	})
}

// The first rows of a large graph name no vertex that would have one of those rows in METIS.
func TestLongWeightedListIsNoMETIS(t *testing.T) {
	const n = 20_000
	text := fmt.Appendln(nil, n, n-1)
	for v := n - 1; v > 0; v-- {
		text = fmt.Appendln(text, v, v-1, 1000+v%7)
	}
	for _, format := range []string{"", "library-checker"} {
		in, err := readFrom(strings.NewReader(string(text)), "f", options{Format: format, Weight: "3"})
		if err != nil || in.Graph.NumEdges() != n-1 || in.Graph.Weight(n-2) != 1001 {
			t.Errorf("--from %q: read as %s: %v", format, in.Format(), err)
		}
	}
}
