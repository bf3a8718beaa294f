package cases

import "github.com/tricert/tricert/harness/internal/graphedit"

// corners are the smallest graphs of the kinds that implementations are known
// to get wrong. Each edge is a word of two digits.
var corners = []struct {
	name     string
	vertices int32
	edges    string
}{
	{"K4", 4, "01 02 03 12 13 23"},
	{"a triple edge", 2, "01 01 01"},
	{"a triple edge and a loop", 2, "01 01 01 11"},
	{"a double edge with loops", 2, "00 01 01 11"},
	{"a double edge", 2, "01 01"},
	{"one edge", 2, "01"},
	{"one loop", 1, "00"},
	{"one vertex", 1, ""},
	{"no vertex", 0, ""},
	{"a triangle", 3, "01 12 20"},
	{"two disjoint triangles", 6, "01 12 20 34 45 53"},
	{"two disjoint K4s", 8, "01 02 03 12 13 23 45 46 47 56 57 67"},
	{"K4 beside an isolated vertex", 5, "12 13 14 23 24 34"},
	{"K2,3, whose component has no edge", 5, "02 03 04 12 13 14"},
	{"two K4s that share vertex 0", 7, "01 02 03 12 13 23 04 05 06 45 46 56"},
	{"two K4s and a bridge", 8, "01 02 03 12 13 23 34 45 46 47 56 57 67"},
	{"two K4s and a 2-cut", 8, "01 02 03 12 13 23 34 25 45 46 47 56 57 67"},
	{"a one-vertex component of degree 4", 9, "01 02 03 12 13 23 45 46 47 56 57 67 80 81 84 85"},
	{"parallel edges at separation pairs", 6, "15 15 13 13 04 04 34 05 23 25 35"},
}

// AllCorners returns the cases of the source [Corners].
func AllCorners() []Case {
	all := make([]Case, len(corners))
	for i := range all {
		all[i] = corner(i)
	}
	return all
}

func corner(i int) Case {
	c := corners[i]
	d := graphedit.Graph{N: c.vertices}
	for at := 0; at < len(c.edges); at += len("uv ") {
		d.AddEdge(int32(c.edges[at]-'0'), int32(c.edges[at+1]-'0'))
	}
	return Case{Graph: d.Graph(), Origin: c.name}
}
