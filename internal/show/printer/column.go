package printer

import (
	"slices"
	"strconv"

	"github.com/tricert/tricert/impl/graph"
)

// A column is one result for each edge, or for each vertex.
type column struct {
	heading string
	cell    func(number int32) string
}

// blank is a number that leaves its cell empty.
const blank = -1

func blanks(n int) []int32 { return slices.Repeat([]int32{blank}, n) }

func numbers(heading string, values []int32) column {
	return column{heading, func(i int32) string {
		if values[i] == blank {
			return ""
		}
		return strconv.Itoa(int(values[i]))
	}}
}

func truths(heading string, values []bool) column {
	return column{heading, func(i int32) string { return strconv.FormatBool(values[i]) }}
}

// sides tells for each vertex whether it is in a side, outside it, or in the separator
// between the two. The first two have the given names.
func sides(g *graph.Graph, inside, outside string, side, separator []int32) column {
	inSide, inSeparator := marked(g.NumVertices(), side), marked(g.NumVertices(), separator)
	return column{"side", func(v int32) string {
		switch {
		case inSide[v]:
			return inside
		case inSeparator[v]:
			return "separator"
		}
		return outside
	}}
}
