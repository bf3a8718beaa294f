package graphfile

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"maps"
	"slices"
	"strings"

	"github.com/klauspost/compress/zstd"

	"github.com/tricert/tricert/impl/graphio"
)

// A Target is a fuzz target with the means to start its corpus.
type Target struct {
	Fuzz func(data []byte) int
	// formats are those whose writers make seeds, and texts show syntax that
	// no writer uses.
	formats, texts []string
}

// Targets lists the targets by the names of their tests.
var Targets = map[string]Target{
	"FuzzEdgeList": {readEdgeList, []string{"edgelist", "csv", "tsv"}, []string{
		"sep=;\nLinks;;\n\nid;From Node;To Node\n1;\"a \"\"b\"\"\";Z\xfcrich\r\n2;c;\"d\ne\"\r",
		"% bip unweighted\n% 2 2 2\n1 1 0.5\n2 1 3\n", "# Nodes: 2 Edges: 2\n# FromNodeId\tToNodeId\n7\t9\n9\t7\n",
		"a b {'w': 1}\nb c # note\n", ",node1,node2,km\n0,a,b,1\n1,b,c,2\n",
	}},
	"FuzzLibraryChecker": {readAs("library-checker"), []string{"library-checker"}, []string{"# c\n2 1\r\n\n0\t1"}},
	"FuzzMETIS":          {readAs("metis"), []string{"metis"}, []string{"% c\n3 1 111 2\n1 2 3 2 9\n1 2 3 1 9\n1 1 1\n"}},
	"FuzzDIMACS":         {readAs("dimacs"), []string{"dimacs", "pace"}, []string{"c x\np sp 2 2\nn 1 s\na 1 2 5\na 2 1 5\n", "p ocr 1 1 1\n1 2\n"}},
	"FuzzMatrixMarket": {readAs("matrix-market"), []string{"matrix-market"}, []string{
		"%%MatrixMarket matrix array real skew-symmetric\n3 3\n1.5\n0\n2\n",
		"%%MatrixMarket matrix coordinate complex general\n% c\n2 2 2\n1 2 0 1\n2 1 1e3 0\n",
	}},
	"FuzzGraph6": {readAs("graph6"), []string{"graph6", "sparse6"}, []string{">>graph6<<C~\n:Fa@x^\nK~~~~~~~~~~~\n", ":~?@?_?\n"}},
	"FuzzGML": {readAs("gml"), []string{"gml"}, []string{
		"Creator \"x\"\n# c\ngraph [ directed 1 edge [ source +1 target 1 ] node [ id 1 Longitude 1.5 Latitude 2 label \"&auml;\" ] ]",
	}},
	"FuzzGraphML": {readAs("graphml"), []string{"graphml"}, []string{
		`<graphml><graph><node id="n0"><data key="d"><y:Geometry x="1" y="2"/><y:NodeLabel>a</y:NodeLabel></data>` +
			`<graph><node id="n1"/></graph></node><edge source="n0" target="n1"/></graph></graphml>`,
		`<graphml xmlns:x="u"><key id="k" attr.name="weight"><default>2.5</default></key><graph edgedefault="undirected"><node id="a"/>` +
			`<edge source="a" target="a" directed="true"><data key="k">1e3</data></edge><x:edge/></graph></graphml>`,
	}},
	"FuzzDOT": {readAs("dot"), []string{"dot"}, []string{
		"/* c */ strict digraph G { x=y; node [a=b] a:p:n, -1.5 -> subgraph s { <b> \"c\"+\"d\" } -> { e } [key=1]; }\n// c\ngraph { }",
		"graph { edge [w=1.5] a -- b -- c; subgraph s { edge [w=inf] c -- a [key=k] } a -- c [key=k w=inf] }",
	}},
	"FuzzGFA": {readAs("gfa"), []string{"gfa"}, []string{"L\ta\t+\tb\t-\t0M\nL\tb\t+\ta\t-\t0M\nS\ta\tACGT\nS\tb\t*\nP\tp\ta+,b-\t*\n"}},
	"FuzzNodeLink": {readAs("json"), []string{"json"}, []string{
		`[["a","b",0.5],["b","a",2]]`, `{"graph":{"nodes":{"a":{}},"edges":[{"source":{"id":"a"},"target":"a","metadata":{"weight":3}}]}}`,
		`{"multigraph":false,"directed":true,"edges":[{"source":[0, 1],"target":1}],"nodes":[{"id":[0,1],"pos":[1,2]},{"name":"b"}]}`,
	}},
	"FuzzGEXF": {readAs("gexf"), []string{"gexf"}, []string{
		`<gexf><!-- c --><graph mode="dynamic"><nodes><node id="0" label="&#233;"><nodes><node id="1"/></nodes></node></nodes></graph></gexf>`,
	}},
	"FuzzPajek": {readAs("pajek"), []string{"pajek"}, []string{
		"% c\n*Network n\n*Vertices 3 1\n1 \"a b\" 0.1 0.2\n*Matrix\n1 0\n*Arcs :1\n1: 1 2 0.5\n*Edgeslist\n1 2 3\n*Vector v\n*Vertices 3\n1\n",
	}},
	"FuzzSIF":             {readAs("sif"), []string{"sif"}, []string{"a pp b c\nd\na pp b\n"}},
	"FuzzAdjacencyList":   {readAs("adjacency-list"), []string{"adjacency-list"}, []string{"0: [1, 2]\n1: [0]\n2: [0]\n", "a -> b c\nb ->\n", "(0, 0),(0, 1)\n(0, 1)\n"}},
	"FuzzAdjacencyMatrix": {readAs("adjacency-matrix"), []string{"adjacency-matrix"}, []string{"2\n0 1\n1 0\n", ";b;a\na;1,5;\nb;NA;2\n", "\"V1\" \"V2\"\n\"1\" 0 1\n\"2\" 1 0\n"}},
	"FuzzDetect": {readAs(""), graphio.Formats(), []string{
		"\xff\xfea\x00,\x00b\x00\n\x00", "\xef\xbb\xbf1 2\n2 3\n",
		"BZh91AY&SY\xd3\x72\x63\x09\x00\x00\x01\x58\x00\x00\x10\x40\x00\x60\x00\x20\x00\x21\x9a\x68\x33\x4d\x17\x3c\x5d\xc9\x14\xe1\x42\x43\x4d\xc9\x8c\x24",
	}},
}

// seedGraphs are written in each format to make seeds.
var seedGraphs = []string{
	"4 6\n0 1\n0 2\n0 3\n1 2\n1 3\n2 3\n",
	"4 4\n0 1\n1 0\n1 1\n1 2\n",
	`graph { "<script>" [label="é & ü", pos="1,2"]; "<script>" -- "=1+1" -- "a, \"b\"" -- "<script>" }`,
}

// Seeds returns the starting corpus of the target.
func (t Target) Seeds() [][]byte {
	seeds := map[string]bool{}
	for _, text := range t.texts {
		seeds[text] = true
	}
	for _, text := range seedGraphs {
		inputs, err := read(strings.NewReader(text), graphio.Options{})
		if err != nil {
			panic(err)
		}
		for _, format := range t.formats {
			var file strings.Builder
			if inputs[0].Write(&file, format) == nil { // not every format holds every graph
				seeds[file.String()] = true
			}
		}
	}
	var list [][]byte
	for _, text := range slices.Sorted(maps.Keys(seeds)) {
		list = append(list, []byte(text))
	}
	if len(t.formats) == len(graphio.Formats()) {
		list = append(list, packed([]byte(seedGraphs[0]))...)
	}
	return list
}

// packed returns data in gzip, zip and zstd. Writing to memory cannot fail.
func packed(data []byte) [][]byte {
	var gzipped bytes.Buffer
	w := gzip.NewWriter(&gzipped)
	_, _ = w.Write(data)
	_ = w.Close()
	var zipped bytes.Buffer
	archive := zip.NewWriter(&zipped)
	member, _ := archive.Create("graph.txt")
	_, _ = member.Write(data)
	_ = archive.Close()
	encoder, _ := zstd.NewWriter(nil, zstd.WithEncoderConcurrency(1))
	return [][]byte{gzipped.Bytes(), zipped.Bytes(), encoder.EncodeAll(data, nil)}
}
