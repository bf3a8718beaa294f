package printer

import (
	"encoding/csv"
	"io"
	"strconv"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/base/spreadsheet"
)

// EdgeTable writes CSV with a row for each entry of the file, in its order, and what c
// says about the edges that the entry became. The checker must have accepted c, and
// the file must have been read with a record of its entries.
func EdgeTable(w io.Writer, in *graphio.Input, c cert.Certificate) error {
	columns, _ := answerOf(in.Graph, c).columns(&Printer{in: in})
	table := newTable(w, columns, "line", "source", "target", "outcome", "edge")
	for entry := range in.Entries() {
		row := []string{"", spreadsheet.Text(in.Name(entry.From)), spreadsheet.Text(in.Name(entry.To)), entry.Fate, ""}
		if entry.Line > 0 {
			row[0] = strconv.Itoa(entry.Line)
		}
		if len(entry.Edges) > 0 {
			row[4] = strconv.Itoa(int(entry.Edges[0]))
		}
		for _, column := range columns {
			row = append(row, column.ofEntry(entry))
		}
		table.add(row)
	}
	return table.end()
}

// VertexTable writes CSV with a row for each vertex, and what c says about it. The
// checker must have accepted c.
func VertexTable(w io.Writer, in *graphio.Input, c cert.Certificate) error {
	_, results := answerOf(in.Graph, c).columns(&Printer{in: in})
	columns := []column{{heading: "vertex", cell: func(v int32) string { return spreadsheet.Text(in.Name(v)) }}}
	if hasLabels(in) {
		columns = append(columns, column{heading: "label", cell: func(v int32) string { return spreadsheet.Text(in.Label(v)) }})
	}
	columns = append(columns, results...)
	table := newTable(w, columns)
	row := make([]string, len(columns))
	for v := range int32(in.Graph.NumVertices()) {
		for i, column := range columns {
			row[i] = column.cell(v)
		}
		table.add(row)
	}
	return table.end()
}

func hasLabels(in *graphio.Input) bool {
	for v := range int32(in.Graph.NumVertices()) {
		if in.Label(v) != "" {
			return true
		}
	}
	return false
}

type table struct{ out *csv.Writer }

// newTable writes the first headings, and then those of the columns.
func newTable(w io.Writer, columns []column, headings ...string) table {
	for _, column := range columns {
		headings = append(headings, column.heading)
	}
	t := table{csv.NewWriter(w)}
	t.add(headings)
	return t
}

func (t table) add(row []string) { _ = t.out.Write(row) } // end reports the first error

func (t table) end() error {
	t.out.Flush()
	return t.out.Error()
}
