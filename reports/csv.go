package reports

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/spreadsheet"
)

// writeCSV writes a row for each solver on each graph. What was not measured is
// empty.
func (d *data) writeCSV(w io.Writer) error {
	rows := [][]string{strings.Fields(`question solver graph vertices edges answer status samples
		solve_ns solve_ns_low solve_ns_high check_ns check_ns_low check_ns_high
		steps allocated_bytes allocations peak_bytes certificate_bytes`)}
	for _, f := range d.families {
		for _, g := range f.graphs {
			for _, s := range d.Solvers {
				if row := d.csvRow(s.SolverID, g); row != nil {
					rows = append(rows, row)
				}
			}
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}

func (d *data) csvRow(s results.SolverID, g results.Graph) []string {
	c := d.cell(s, g)
	status := d.whyMissing(s, g)
	samples := ""
	if c != nil {
		status = "measured"
		samples = strconv.Itoa(len(c.rounds))
	}
	if status == "" {
		return nil
	}
	row := []string{
		spreadsheet.Text(s.Question), spreadsheet.Text(s.Solver), spreadsheet.Text(g.Graph), strconv.Itoa(g.Vertices), strconv.Itoa(g.Edges),
		spreadsheet.Text(d.answer(s.Question, g)), status, samples,
	}
	add := func(m measure, columns int) {
		e, ok := m.of(c)
		for _, value := range []float64{e.mid, e.low, e.high}[:columns] {
			text := ""
			if ok {
				text = strconv.FormatFloat(value, 'f', 0, 64)
			}
			row = append(row, text)
		}
	}
	const withBounds, medianOnly = 3, 1
	add(solveTime, withBounds)
	add(checkTime, withBounds)
	for _, unit := range results.Units[1:] { // all but the time
		add(figure(unit), medianOnly)
	}
	return row
}
