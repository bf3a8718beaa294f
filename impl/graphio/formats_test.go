package graphio_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestLibraryCheckerOrEdgeList(t *testing.T) {
	checkReadings(t, []reading{
		{text: "4 2\n0 1\n1 2\n", format: "library-checker", want: "0/1/2/3: 0-1/1-2"},
		{text: "# c\n3 1\r\n\r\n0\t1\r\n", format: "library-checker", want: "0/1/2: 0-1"},
		{text: "0 0\n", format: "library-checker", want: ": "},
		{text: "3 1\n0 1", want: "0/1/2: 0-1", note: "no line end"},
		{text: "4 3\n0 1\n1 2\n", err: "f:3: the header declares 3 edges, but the file ends after 2"},
		{text: "4 3\n0 1\n1 2\n2", err: "f:4: a vertex number is missing"},
		{text: "4 1\n0 1\n1 2\n", err: "--from edgelist"},
		{text: "4 1\n0 1\n1 2\n", options: options{Format: "edgelist"}, want: "0/1/2/4: 4-1/0-1/1-2"},
		{text: "4 2\n0 1\n1 2\n", file: "f.edgelist.gz", err: "--from library-checker"},
		{text: "3 2\n0 1\n1 7\n", err: "--from library-checker"},
		{text: "3 2\n0 1\n1 x\n", err: "--from library-checker"},
		{text: "3 2\n1 2\n2 3\n", err: "--header counts"},
		{text: "3 2\n1 2\n2 3\n", options: options{Header: "yes"}, want: "1/2/3: 1-2/2-3"},
		{text: "3 2\n0 1\n1 3\n", options: options{Format: "library-checker"}, err: "f:3: there is no vertex 3"},
		{text: "3 3\n0 1\n1 2\n2 0\n3 9\n0 1\n", want: "0/1/2/3/9: 3-3/0-1/1-2/2-0/3-9/0-1", note: "several library-checker"},
		{text: "2 1\n0 1\n3 1\n0 2\n", options: options{Format: "edgelist"}, want: "0/1/2/3: 2-1/0-1/3-1/0-2"},
		{text: "2 1\n0 1\n3 2\n", want: "0/1/2/3: 2-1/0-1/3-2"},
		{text: "1 0\n2 0\n3 0\n", want: "0/1/2/3: 1-0/2-0/3-0"},
		{text: "4 2\n1 2\n2 3\n", options: options{Header: "counts"}, want: "1/2/3/4: 1-2/2-3", note: "counts"},
		{text: "3 1\n0 1 5\n", options: options{Format: "library-checker"}, want: "0/1/2: 0-1"},
		{text: "3 2\n0 1 5\n1 2\n", options: options{Format: "library-checker"}, err: "f:3:"},
	})
}

func TestMETIS(t *testing.T) {
	const want = "1/2/3/4: 1-2/2-3"
	var readings []reading
	for header, leading := range map[string]string{"0": "", "10": "9 ", "010 2": "9 9 ", "100": "9 ", "110 3": "9 9 9 9 "} {
		readings = append(readings,
			reading{text: fmt.Sprintf("%% c\n4 2 %s\n%s2\n%% c\n%[2]s1 3\n%[2]s2\n%[2]s\n", header, leading), format: "metis", want: want},
			reading{
				text:   fmt.Sprintf("4 2 %s\n%s2 7\n%[2]s1 7 3 8\n%[2]s2 8\n%[2]s\n", strings.Replace(header+" ", "0 ", "1 ", 1), leading),
				format: "metis", want: want,
			})
	}
	checkReadings(t, append(readings, []reading{
		{text: "3 2\n2\n1 3\n2\n\n\n", format: "metis", want: "1/2/3: 1-2/2-3"},
		{text: "2 3 0\n2 2 1\n1 1\n", want: "1/2: 1-2/1-2/1-1"},
		{text: "4 6 0\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", format: "metis", want: "1/2/3/4: 1-2/1-3/1-4/2-3/2-4/3-4"},
		{text: "3 2 1\n2 1 1\n1 3 1\n1 2 1\n", format: "edgelist", want: "1/2/3: 3-2/2-1/1-3/1-2", note: "opposite"},
		{text: "3 3\n2 3\n1 3\n1 2\n", err: "--from metis"},
		{text: "4 3\n2\n1 3\n2 4\n", err: "f:4: the header declares 4 vertices, but the file ends after 3"},
		{text: "3 2\n2\n1 3\n\n", file: "f.graph", err: "f.graph:3: vertex 2 lists 3, but 3 does not list 2"},
		{text: "3 3\n2\n1 3\n2\n", file: "f.graph", err: "f.graph:1: the header declares 3 edges, but the file has 2"},
		{text: "2 1\n2\n0\n", file: "f.graph", err: "f.graph:3: there is no vertex 0"},
		{text: "2 1 1\n2 5\n1\n", file: "f.graph", err: "lacks the weight"},
		{text: "2 1 2\n2\n1\n", file: "f.graph", err: "not a METIS header"},
	}...))
}

func TestDIMACSAndPACE(t *testing.T) {
	const want = "1/2/3/4: 1-2/2-3"
	checkReadings(t, []reading{
		{text: "c x\np edge 4 2\nn 1 5\ne 1 2\nc y\ne 2 3\n", format: "dimacs", want: want},
		{text: "p sp 4 4\na 1 2 9\na 2 1 9\na 2 3 9\na 3 2 9\n", file: "f.gr", format: "dimacs", want: want, note: "--keep-lines"},
		{text: "p col 4 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n", want: want, note: "--keep-lines"},
		{text: "p tw 4 2\n1 2\n2 3\n", format: "pace", want: want},
		{text: "p ocr 2 2 1\n1 4\n", want: "1/2/3/4: 1-4"},
		{text: "p edge 4 3\ne 1 2\n", err: "f:2: the header declares 3 edges"},
		{text: "p edge 4 1\ne 1 2\ne 2 3\n", err: "the file has more"},
		{text: "p cnf 4 1\n1 2 0\n", err: "not the problem line"},
		{text: "c d\np c\n", format: "edgelist", want: "c/d/p: c-d/p-c"},
	})
}

func TestMatrixMarket(t *testing.T) {
	const banner = "%%MatrixMarket matrix "
	checkReadings(t, []reading{
		{text: banner + "coordinate real general\n% c\n3 3 4\n1 2 1.5\n2 1 -2\n3 3 1\n3 1 1D2\n", format: "matrix-market", want: "1/2/3: 1-2/3-3/3-1"},
		{text: banner + "coordinate complex Hermitian\n2 2 1\n2 1 0 0\n", want: "1/2: 2-1", note: "zero"},
		{text: banner + "array integer general\n2 2\n0\n1\n1\n4\n", want: "1/2: 2-1/2-2"},
		{text: banner + "array real symmetric\n3 3\n0\n1\n0\n0\n1\n0\n", want: "1/2/3: 2-1/3-2"},
		{text: banner + "array real skew-symmetric\n3 3\n0\n1\n1\n", want: "1/2/3: 3-1/3-2"},
		{text: banner + "coordinate pattern general\n2 3 1\n1 1\n", err: "f:2: the matrix has 2 rows and 3 columns"},
		{text: banner + "coordinate pattern general\n2 2 2\n1 1\n", err: "cut short"},
		{text: banner + "coordinate real general\n2 2 1\n1 1\n", err: "f:3: the entry has 0 values"},
	})
}

func TestGraph6AndSparse6(t *testing.T) {
	checkReadings(t, []reading{
		{text: "DQc\n", format: "graph6", want: "0/1/2/3/4: 0-2/1-3/0-4/3-4"},
		{text: ">>graph6<<A_\r\n", want: "0/1: 0-1"},
		{text: "?\n", want: ": "},
		{text: ":Fa@x^\n", format: "sparse6", want: "0/1/2/3/4/5/6: 0-1/0-2/1-2/5-6"},
		{text: "DQ\n", err: "f:1: graph6 needs 2 characters"},
		{text: "DQd\n", err: "beyond the matrix"},
		{text: "DQc\nDQc\n", err: "f:2: a second graph"},
		{text: "DQc\nD c\n", file: "f.g6", err: "f.g6:2:"},
		{text: "&DI?AO?\n", err: "digraph6"},
		{text: ":Bw?\n", err: "names vertex 3"},
		{text: "a|b\nb|c\n", format: "edgelist", want: "a/b/c: a-b/b-c"},
	})
}

func TestGML(t *testing.T) {
	checkReadings(t, []reading{
		{text: "Creator \"x\"\n# c\ngraph[edge[source 7 target +2]node[id 7]node[id 2]edge[source 2 target 7]]", format: "gml", want: "7/2: 7-2/2-7", note: "opposite"},
		{text: `graph [ node [ id 0 label "&lt;&#233;&auml;R&D]" ] node [ id 1 label "b" x [ id 5 ] ] ]`, want: "<éäR&D]/b: "},
		{text: `graph [ node [ id 0 label "a" ] node [ id 1 label "a" ] ]`, want: "0/1: "},
		{text: `graph [ directed 1 node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] edge [ source 1 target 0 ] ]`, want: "0/1: 0-1/1-0", note: "--merge-opposite"},
		{text: "graph [\nnode [ id 0 ]\nnode [ id 0 ] ]", err: "f:3: the vertex \"0\" is declared twice"},
		{text: "graph [\rnode [ id 0 ]\redge [ source 0 target 1 ]\r]", err: "f:3: an edge ends at \"1\""},
		{text: "graph [ node [ id 0 ]", err: "cut short"},
		{text: "graph [ node [ id 0 label \"a ] ]\n", err: "f:1: a quote opens"},
		{text: "graph [" + strings.Repeat("\n", 300) + "edge [ source 0 target 0 ]\nnode [ id 0 ]\nedge [ source 0 target 1 ] ]", err: "f:303: an edge ends"},
		{text: "graph [ ] graph [ ]", err: "second graph"},
	})
}

func TestGraphML(t *testing.T) {
	wrap := func(body string) string { return "<graphml>\n<graph>\n" + body + "</graph></graphml>" }
	checkReadings(t, []reading{
		{text: wrap(`<edge source="b" target="a&amp;"/><node id="a&amp;"><graph><node id="b"/></graph></node>`), format: "graphml", want: "a&/b: b-a&"},
		{text: wrap(`<node id="n0"><data key="name">x</data></node><node id="n1"><data key="name">y</data></node>`), want: "x/y: "},
		{text: wrap(`<node id="a"><data key="d"><node id="b"/></data></node>`), want: "a: "},
		{text: `<?xml version="1.0" encoding="ISO-8859-1"?>` + wrap("<node id='\xe9'/>"), want: "é: "},
		{text: wrap("<node id='\xe9'/>"), err: "--encoding"},
		{text: wrap(`<node id="a"/><edge source="a" target="b"/>`), err: `f:3: an edge ends at "b"`},
		{
			text: wrap(`<node id="a"/><node id="b"/><edge source="a" target="b" directed="true"/><edge source="b" target="a" directed="true"/>`),
			want: "a/b: a-b/b-a", note: "--merge-opposite",
		},
		{text: wrap(`<hyperedge/>`), err: "hyperedge"},
		{text: "<graphml><graph>\n<node id='a'/>", err: "f:2: the XML is not well formed: it ends"},
		{text: `<!DOCTYPE g [<!ENTITY e "a">]>` + wrap(`<node id="&e;"/>`), err: "&e;"},
		{text: `<?xml version="1.0"?><svg/>`, err: `"svg", not graphml`},
	})
}

func TestDOT(t *testing.T) {
	checkReadings(t, []reading{
		{text: "/* c */ Graph g { x=y; node [a=b, c=d][e=f]\n# c\na:p:n -- b -- -1.5; // c\n z }", format: "dot", want: "a/b/-1.5/z: a-b/b--1.5"},
		{text: `digraph { a, b -> { c { d } } }`, want: "a/b/c/d: a-c/a-d/b-c/b-d"},
		{text: `graph { subgraph s { a } b -- subgraph s { c } }`, want: "a/b/c: b-a/b-c"},
		{text: "graph { \"a\\\"\" + \"b\\\n\\\\\" -- <x<i>> -- \"node\" }", want: `a"b\\/x<i>/node: a"b\\-x<i>/x<i>-node`},
		{text: `strict graph { a -- b; b -- a; a -- a }`, want: "a/b: a-b/a-a", note: "1 entries repeat"},
		{text: `strict digraph { a -> b; b -> a; b -> a; b -> c }`, want: "a/b/c: a-b/b-a/b-c", note: "1 entries repeat"},
		{text: `graph { a -- b [key=0]; b -- a [key=0]; a -- b [key=1] }`, want: "a/b: a-b/a-b", note: "1 entries repeat"},
		{text: `graph { a -- b [key=""]; a -- b [key=""]; a -- b [key=<k>]; a -- b [key=k] }`, want: "a/b: a-b/a-b", note: "2 entries repeat"},
		{text: `graph { subgraph s { a } -- subgraph s { b } }`, want: "a/b: a-a/a-b/b-a/b-b", note: "opposite"},
		{text: "graph {\na -> b }", err: "f:2: a graph has the edges"},
		{text: "graph { a -- b", err: "cut short"},
		{text: "graph { 2a }", err: "put it in quotes"},
		{text: "graph { }\ngraph { }", err: "f:2: a second graph"},
	})
}

func TestGFA(t *testing.T) {
	const segments = "S\ta\tACGT\nS\tb\t*\n"
	checkReadings(t, []reading{
		{text: "L\ta\t+\tb\t-\t0M\n" + segments + "L\tb\t+\ta\t-\t0M\nP\tp\ta+\t*\n", format: "gfa", want: "a/b: a-b", note: "repeat"},
		{text: segments + "L\ta\t+\tb\t+\t*\nL\tb\t+\ta\t+\t*\nL\ta\t+\ta\t-\t*\n", want: "a/b: a-b/b-a/a-a", note: "opposite"},
		{text: segments + "C\ta\t+\tb\t+\t1\t*\n", want: "a/b: ", note: "containments"},
		{text: "S\tc\t" + strings.Repeat("A", 200_000) + "\r\n" + segments + "L\ta\t+\tz\t+\t*\n", err: `f:4: an edge ends at "z"`},
		{text: segments + "L\ta\t+\tb", err: "f:3:"},
		{text: "H\tVN:Z:2.0\n", err: "GFA 2"},
	})
}

func TestNodeLink(t *testing.T) {
	checkReadings(t, []reading{
		{text: `{"edges":[{"source":[0, 1],"target":7}],"graph":{"a":[1]},"nodes":[{"id":7},{"id":[0,1]}]}`, format: "json", want: "7/[0,1]: [0,1]-7"},
		{text: `{"nodes":[{"name":"a"},{}],"links":[{"source":0,"target":1},{"source":1,"target":0}]}`, want: "0/1: 0-1/1-0", note: "opposite"},
		{text: `{"multigraph":false,"nodes":[{},{}],"links":[{"source":0,"target":1},{"source":1,"target":0}]}`, want: "0/1: 0-1", note: "repeat"},
		{text: "{\"nodes\":[{\"id\":\"a\"}],\n\"links\":[\n{\"source\":\"a\",\"target\":\"b\"}\n]}", err: `f:3: an edge ends at "b"`},
		{text: `{"nodes":[{"id":1}],"adjacency":[[]]}`, err: `"links" or "edges"`},
		{text: "{\"nodes\":[\n{\"id\":1},", err: "f:2: the JSON ends early"},
		{text: `{"nodes":[[1,2]],"links":[]}`, err: "not an array"},
		{text: `{"nodes":[],"links":[]} x`, err: "more text"},
	})
}

func TestLabelsAndPositions(t *testing.T) {
	for _, text := range []string{
		`graph [ node [ id 1 ] node [ id 2 label "Köln" graphics [ x 0 y 0 ] Longitude 6.5 Latitude -50 ] ]`,
		`<graphml><key id="d0" attr.name="label"/><key id="d1" attr.name="x"/><key id="d2" attr.name="y"/><graph><node id="1"/>` +
			`<node id="2"><data key="d0">Köln</data><data key="d1">6.5</data><data key="d2">-50</data></node></graph></graphml>`,
		`<graphml><graph><node id="1"/><node id="2"><data key="d"><y:ShapeNode><y:Geometry x="6.5" y="-50"/>` +
			`<y:NodeLabel>Köln<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node></graph></graphml>`,
		`graph { 1 [label="\N", pos="inf,1"]; 2 [label="K&ouml;ln", pos="6.5,-50!"] }`,
		`{"nodes":[{"id":1},{"id":2,"label":"Köln","pos":[6.5,-50]}],"links":[]}`,
	} {
		first := mustRead(t, text)
		for _, in := range append(rewritten(t, first, "gml", "graphml", "gexf", "dot", "json"), first) {
			_, _, placed := in.Position(0)
			if x, y, ok := in.Position(1); in.Label(1) != "Köln" || in.Name(1) != "2" || x != 6.5 || y != -50 || !ok || placed {
				t.Errorf("%s as %s: %q at %v,%v", text, in.Format(), in.Label(1), x, y)
			}
		}
	}
}

func TestFilesOfOtherKindsAreRefusedByName(t *testing.T) {
	var readings []reading
	for name, text := range map[string]string{
		"Git LFS":   "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 5\n",
		"error":     "429 Too Many Requests\n",
		"HTML":      "<!doctype html><html lang=en><p>a b",
		"UCINET":    "DL N = 2\nFORMAT = FULLMATRIX\nDATA:\n0 1\n1 0\n",
		"TGF":       "1 a\n2 b\n#\n1 2 road\n",
		"LGL":       "# a\nb 0.5\nc 1\n# b\nc 2\n",
		"GDF":       "nodedef>name VARCHAR,label VARCHAR\na,b\n",
		"TNTP":      "<NUMBER OF ZONES> 2\n<END OF METADATA>\n",
		"SteinLib":  "33D32945 STP File, STP Format Version 1.0\n",
		"MATPOWER":  "% c\nfunction mpc = case9\n",
		"OSM":       `<?xml version="1.0"?><osm/>`,
		`"network"`: "<network>\n<link a=\"1\"/>\n</network>\n",
		"digraph6":  ">>digraph6<<&AO\n",
		"GFA 2":     "S\ta\t4\tACGT\n",
	} {
		readings = append(readings, reading{text: text, err: name})
	}
	checkReadings(t, append(readings,
		reading{text: "1 2\n2 3\n3 1\n#\n1 3\n", want: "1/2/3: 1-2/2-3/3-1/1-3", note: "opposite"},
		reading{text: "Forbidden City,Beihai\nBeihai,Houhai\n", want: "Forbidden City/Beihai/Houhai: Forbidden City-Beihai/Beihai-Houhai"},
		reading{text: "# ring\n1 2\n2 3\n# spur\n3 4\n", want: "1/2/3/4: 1-2/2-3/3-4"},
		reading{text: "<a> <b>\n<b> <c>\n", file: "f.net", want: "<a>/<b>/<c>: <a>-<b>/<b>-<c>"},
	))
}

func TestAdjacencyMatrices(t *testing.T) {
	const path = "a/b/c: a-b/b-c"
	checkReadings(t, []reading{
		{text: "a,b,c\n0,1,0\n1,0,1\n0,1,0\n", file: "f.csv", format: "adjacency-matrix", want: path},
		{text: "a b c\na 0 1 0\nb 1 0 1\nc 0 1 0\n", want: path},
		{text: "site;c;a;b\na;;;0,5\nb;x;0,5\nc;NA;0;1\n", want: path},
		{text: "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",1,0,1\n\"3\",0,1,1\n", want: "1/2/3: 1-2/2-3/3-3"},
		{text: ",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0\n", want: "0/1/2: 0-1/1-2"},
		{text: "3\n0 2 0\n2 0 0\n0 1 0\n", want: "1/2/3: 1-2/3-2", note: "not a count of edges"},
		{text: "Links;;\n;a;b;c\na;0;1;0\nb;1;0;1\nc;0;1;0\n", want: path},
		{text: "1 2 5\n2 3 7\n3 1 2\n", format: "edgelist", want: "1/2/3: 1-2/2-3/3-1"},
		{text: ",x,y,z\na,0,1,0\nb,1,0,1\nc,0,1,0\n", err: "different labels"},
		{text: "0 1 0\n1 0 1\n", options: options{Format: "matrix"}, err: "2 rows and 3 columns"},
	})
	const n = 300 // beyond the head of the file
	row := strings.Repeat("0 ", n-1) + "1\n"
	if in := mustRead(t, strings.Repeat(row, n)); in.Graph.NumVertices() != n || in.Graph.NumEdges() != n {
		t.Errorf("a long matrix is read as %s", in.Format())
	}
}

func TestAdjacencyListsAndSIF(t *testing.T) {
	const star = "a/b/c: a-b/a-c"
	checkReadings(t, []reading{
		{text: "a b c\nb\nc\nd\n", format: "adjacency-list", want: "a/b/c/d: a-b/a-c"},
		{text: "a,b,c\nb,a\nc,a\n", file: "f.csv", want: star, note: "in reverse"},
		{text: "a: ['b', 'c']\nb: []\nc: []\n", want: star},
		{text: "a -> b, c\nb -> a\nc -> a\n", want: star, note: "in reverse"},
		{text: "a b c\n", file: "f.adjlist", want: star, note: "no line for 2 of the neighbours"},
		{text: "3\na b c\nb\nc\n", want: star, note: "the number of vertices"},
		{text: "0: 1 2\n1: 2 3\n2: 3 0\n3: 0 2\n", want: "0/1/2/3: 0-1/0-2/1-2/1-3/2-3/2-0/3-0/3-2", note: "--columns 2,3"},
		{text: "GO:1 GO:2\nGO:2 GO:3\n", format: "edgelist", want: "GO:1/GO:2/GO:3: GO:1-GO:2/GO:2-GO:3"},
		{text: "0: 1(5)\n1: 0(5)\n", file: "f.adjlist", err: "remove any weights"},
		{text: "0 2 1 2\n1 1 0\n2 1 0\n3 0\n", file: "f.adjlist", err: "count of the others"},
		{text: "a pp b c\nd\na pp b\na pd b\n", format: "sif", want: "a/b/c/d: a-b/a-c/a-b", note: "1 entries repeat"},
		{text: "a x\tbinds to\tb y\n", file: "f.sif", want: "a x/b y: a x-b y"},
		{text: "a pp b 0.5\n", file: "f.sif", err: "--columns 1,3"},
		{text: "a b\n", file: "f.sif", err: "--from edgelist"},
	})
}

func TestPajek(t *testing.T) {
	checkReadings(t, []reading{
		{text: "Title\n*Vertices 3\n2 \"b c\" 0.5 0.5\n*Arcs :1 \"r\"\n1 2 5 c Red\n*edgeslist\n3 1 2\n", format: "pajek", want: "1/2/3: 1-2/3-1/3-2"},
		{text: "*Vertices 2\n1 a\n2 \"b c\"\n*Matrix\n0 1\n1 0\n*Partition p\n*Vertices 2\n7\n7\n", want: "a/b c: a-b c"},
		{text: "*Vertices 3 1\n*Matrix\n0 2\n", want: "1/2/3: 1-3"},
		{text: "*Vertices 2\n*Matrix\n0 1\n", err: "cut short"},
		{text: "*Vertices 2\n*Edges\n1 3\n", err: "f:3: there is no vertex 3"},
		{text: "*Vertices 2\n*Network b\n*Vertices 2\n", err: "f:3: a second graph"},
	})
}

func TestValidOddities(t *testing.T) {
	const nodes = `<nodes><node id="0" label="a"><nodes><node id="1" label="b"/></nodes></node></nodes>`
	checkReadings(t, []reading{
		{text: "3 2 % sizes\n2 % first\n1 3\n2\n", format: "metis", want: "1/2/3: 1-2/2-3"},
		{text: "3 2 110\n1 9 2\n2 9 1\n2 3\n3 9 2\n", want: "1/2/3: 1-2/2-3"},
		{text: "3 2 100\n1 2\n1 1 3\n1 2\n", want: "1/2/3: 1-2/2-3"},
		{text: "%%MatrixMarket matrix coordinate integer general\n% 3 3 2\n1 1 5\n2 1 4\n", want: "1/2/3: 1-1/2-1"},
		{text: "%%MatrixMarket matrix coordinate pattern general\n% 9 9 9\n2 2 1\n2 1\n", want: "1/2: 2-1"},
		{text: "<gexf><graph>" + nodes + `<edges><edge source="0" target="1"/></edges></graph></gexf>`, format: "gexf", want: "a/b: a-b"},
		{text: "<graphml><graph><node\nid = \"a'\"><data key='name'><![CDATA[<]]></data></node ></graph></graphml>", want: "a': "},
		{text: "<graphml><graph>&edges;</graph></graphml>", err: "&edges;"},
		{text: "<graphml><graph></graphml>", err: "not the open element"},
		{text: `[{"data":{"id":"a"}},{"data":{"id":"e","source":"a","target":"a"}}]`, want: "a: a-a"},
		{text: `[{"year":1},{"year":2}]`, err: "needs an array"},
		{text: `{"nodes":[{"name":"1"},{"name":"0"}],"links":[{"source":"1","target":"1"}]}`, want: "1/0: 1-1"},
		{text: `{"nodes":[{"id":"a","w":-Infinity},{"id":"\u00e9"}],"links":[{"source":{"id":"a"},"target":{"id":"é"}}]}`, want: "a/é: a-é"},
		{text: `{"nodes":[{"id":1},{"id":2}],"links":[{"source":0,"target":1}]}`, err: `an edge ends at "0"`},
		{text: `{"nodes":[{"id":1,"w":tru}],"links":[]}`, err: "is no value"},
	})
}
