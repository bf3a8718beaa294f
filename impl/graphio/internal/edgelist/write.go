package edgelist

import (
	"bufio"
	"bytes"
	"errors"
	"slices"
	"strings"
	"unicode"

	"github.com/tricert/tricert/impl/graphio/internal/format"
)

// writeEdgeList writes "u v" for each edge, and comments only where the list
// would otherwise read back as another graph.
func writeEdgeList(w *bufio.Writer, in format.Input) error {
	ends := in.Graph.Ends()
	if in.Names.Texts != nil || len(ends) == 0 || mayPassForCounts(in) {
		format.Putf(w, "%s\n", headerlessComment)
	}
	writeRows(w, in, blanks)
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
		format.Putf(w, "source%ctarget\n", delimiter)
		writeRows(w, in, delimiter)
		return nil
	}
}

func isRowName(name string) bool {
	return format.IsPlainName(name) && !strings.Contains(name, noBreakSpace)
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
	ends, names := in.Graph.Ends(), in.Names.Texts
	// Parallel edges that run both ways would read back as single ones, and a
	// row must not pass for the header.
	oneWay := format.MayBeDoubled(ends) && format.PairReverses(in.Graph.NumVertices(), ends).Doubled() || slices.Contains(names, "source")
	for ; len(ends) > 0; ends = ends[2:] {
		u, v := ends[0], ends[1]
		if oneWay && (names == nil && u > v || names != nil && names[u] < names[v]) {
			u, v = v, u
		}
		row := append(appendField(w.AvailableBuffer(), in, u, delimiter), delimiter)
		format.Put(w, append(appendField(row, in, v, delimiter), '\n'))
	}
}

func appendField(row []byte, in format.Input, v int32, delimiter byte) []byte {
	if in.Names.Texts == nil {
		return in.Names.Append(row, v)
	}
	name := []byte(in.Names.Name(v))
	if delimiter != blanks && isFormula(name) {
		name = append([]byte{'\''}, name...)
	}
	if !bytes.ContainsAny(name, "\",;|#%\ufeff") && !bytes.ContainsFunc(name, unicode.IsSpace) {
		return append(row, name...)
	}
	row = append(append(row, '"'), bytes.ReplaceAll(name, []byte(`"`), []byte(`""`))...)
	return append(row, '"')
}
