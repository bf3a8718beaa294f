package edgelist

import (
	"bufio"
	"bytes"
	"errors"
	"slices"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/rows"
)

// writeEdgeList writes "u v" or "u v weight" for each edge, and comments only where the list
// would otherwise read back as another graph.
func writeEdgeList(w *bufio.Writer, in format.Input) error {
	ends := in.Graph.Ends()
	if !in.Names.AreNumbers() || len(ends) == 0 || in.Graph.Weights() != nil || mayPassForCounts(in) {
		format.Putf(w, "%s\n", headerlessComment)
	}
	writeRows(w, in, rows.Blanks)
	for _, v := range isolated(in) {
		format.Put(w, append(in.Names.Append(append(w.AvailableBuffer(), isolatedComment...), v), '\n'))
	}
	return nil
}

// mayPassForCounts reports whether the first edge of a list of numbers could be
// taken for the numbers of vertices and edges.
func mayPassForCounts(in format.Input) bool {
	ends := in.Graph.Ends()
	last := int64(len(ends)/2 - 1)
	return in.Names.Value(ends[0]) == last || in.Names.Value(ends[1]) == last ||
		!slices.ContainsFunc(ends[2:min(len(ends), 1000)], func(v int32) bool { return v >= max(ends[0], ends[1]) })
}

// tableWriter returns the writer of tables for spreadsheets.
func tableWriter(delimiter byte) func(*bufio.Writer, format.Input) error {
	return func(w *bufio.Writer, in format.Input) error {
		if len(isolated(in)) > 0 {
			return errors.New("it has isolated vertices, which a table of edges would lose; use edgelist or graphml")
		}
		format.Putf(w, "source%ctarget", delimiter)
		if in.Graph.Weights() != nil {
			format.Putf(w, "%cweight", delimiter)
		}
		format.Putf(w, "\n")
		writeRows(w, in, delimiter)
		return nil
	}
}

func isolated(in format.Input) (list []int32) {
	touched := make([]bool, in.Graph.NumVertices())
	for _, v := range in.Graph.Ends() {
		touched[v] = true
	}
	for v, ok := range touched {
		if !ok {
			list = append(list, int32(v))
		}
	}
	return list
}

func writeRows(w *bufio.Writer, in format.Input, delimiter byte) {
	ends, texts := in.Graph.Ends(), &in.Names.Texts
	// Parallel edges that run both ways would read back as single ones, and a
	// row must not pass for the header.
	isDoubled := format.MayBeDoubled(ends) && format.PairReverses(in.Graph.NumVertices(), ends).Doubled()
	hasHeading := texts.Index(func(name []byte) bool { return string(name) == "source" }) >= 0
	oneWay := !in.Graph.Directed() && (isDoubled || hasHeading)
	isBackward := func(u, v int32) bool {
		if in.Names.AreNumbers() {
			return u > v
		}
		return bytes.Compare(texts.At(u), texts.At(v)) < 0
	}
	weighted := in.Graph.Weights() != nil
	for e := range int32(len(ends) / 2) {
		u, v := ends[2*e], ends[2*e+1]
		if oneWay && isBackward(u, v) {
			u, v = v, u
		}
		row := append(rows.AppendName(w.AvailableBuffer(), in, u, delimiter), delimiter)
		row = rows.AppendName(row, in, v, delimiter)
		if weighted {
			row = in.AppendWeight(append(row, delimiter), e)
		}
		format.Put(w, append(row, '\n'))
	}
}
