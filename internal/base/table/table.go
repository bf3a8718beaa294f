// Package table prints tables of text for terminals and as Markdown. A cell may hold
// any text: neither a terminal nor a Markdown reader takes it for a command.
package table

import (
	"io"
	"slices"
	"strings"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/tw"

	"github.com/tricert/tricert/internal/base/english"
)

// A Table is plain text in rows.
type Table struct {
	Header []string
	Rows   [][]string
	// Left is how many leading columns hold words. The others hold numbers
	// and are aligned to the right.
	Left int
}

// Add appends the row that is made of some runs of cells.
func (t *Table) Add(cells ...[]string) { t.Rows = append(t.Rows, slices.Concat(cells...)) }

// Print writes t for a terminal.
func (t Table) Print(w io.Writer) error {
	align := tw.CellAlignment{PerColumn: make([]tw.Align, len(t.Header))}
	for i := range align.PerColumn {
		align.PerColumn[i] = tw.AlignRight
		if i < t.Left {
			align.PerColumn[i] = tw.AlignLeft
		}
	}
	out := tablewriter.NewTable(w, tablewriter.WithHeaderAutoFormat(tw.Off),
		tablewriter.WithHeaderAlignmentConfig(align), tablewriter.WithRowAlignmentConfig(align))
	out.Header(each(t.Header, english.Visible))
	for _, row := range t.Rows {
		if err := out.Append(each(row, english.Visible)); err != nil {
			return err
		}
	}
	return out.Render()
}

// Markdown returns t as a table of GitHub's Markdown.
func (t Table) Markdown() string {
	var b strings.Builder
	line := func(cells []string) { b.WriteString("| " + strings.Join(cells, " | ") + " |\n") }
	line(each(t.Header, EscapeMarkdown))
	rule := make([]string, len(t.Header))
	for i := range rule {
		rule[i] = "---"
		if i >= t.Left {
			rule[i] += ":"
		}
	}
	line(rule)
	for _, row := range t.Rows {
		line(each(row, EscapeMarkdown))
	}
	return b.String()
}

// EscapeMarkdown returns Markdown that shows s as one line of plain text.
func EscapeMarkdown(s string) string {
	var b strings.Builder
	for _, r := range english.Visible(s) {
		if strings.ContainsRune("\\`*_[]<>|&~#$", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}

func each(cells []string, f func(string) string) []string {
	out := make([]string, len(cells))
	for i, cell := range cells {
		out[i] = f(cell)
	}
	return out
}
