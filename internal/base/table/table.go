// Package table prints tables of text for terminals and as Markdown.
package table

import (
	"io"
	"strings"
	"unicode"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/tw"
)

// A Table is plain text in rows.
type Table struct {
	Header []string
	Rows   [][]string
	// Left is how many leading columns hold words. The others hold numbers
	// and are aligned to the right.
	Left int
}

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
	out.Header(each(t.Header, Printable))
	for _, row := range t.Rows {
		if err := out.Append(each(row, Printable)); err != nil {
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

// Printable replaces what a terminal would obey instead of showing.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return unicode.ReplacementChar
		}
		return r
	}, s)
}

// EscapeMarkdown returns Markdown that shows s as one line of plain text.
func EscapeMarkdown(s string) string {
	var b strings.Builder
	for _, r := range Printable(s) {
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
