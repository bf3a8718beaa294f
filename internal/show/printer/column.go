package printer

import (
	"slices"
	"strconv"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio"
)

// A column is one result for each vertex, or for each entry of a file.
type column struct {
	heading string
	cell    func(vertex int32) string
	ofEntry func(graphio.Entry) string
}

// newColumn returns the column that has a cell for each vertex, or for each edge. An
// entry has the first cell of its edges that is not usual, so one that was dropped has
// the usual one.
func newColumn(heading, usual string, cell func(int32) string) column {
	return column{heading, cell, func(entry graphio.Entry) string {
		for _, e := range entry.Edges {
			if text := cell(e); text != usual {
				return text
			}
		}
		return usual
	}}
}

// blank is a number that leaves its cell empty.
const blank = -1

func blanks(n int) []int32 { return slices.Repeat([]int32{blank}, n) }

func numbers(heading string, values []int32) column {
	return newColumn(heading, "", func(i int32) string {
		if values[i] == blank {
			return ""
		}
		return strconv.Itoa(int(values[i]))
	})
}

func truths(heading string, values []bool) column {
	return newColumn(heading, "false", func(i int32) string { return strconv.FormatBool(values[i]) })
}

// sides tells for each vertex whether it is in a side, outside it, or in the separator
// between the two. The first two have the given names.
func sides(g *graph.Graph, inside, outside string, side, separator []int32) column {
	inSide, inSeparator := marked(g.NumVertices(), side), marked(g.NumVertices(), separator)
	return newColumn("side", "", func(v int32) string {
		switch {
		case inSide[v]:
			return inside
		case inSeparator[v]:
			return "separator"
		}
		return outside
	})
}
