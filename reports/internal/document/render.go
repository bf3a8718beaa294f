package document

import (
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/table"
	"github.com/tricert/tricert/reports/internal/chart"
)

//go:embed page.html
var pageSource string

const (
	// longestUnbroken is the length of a cell beyond which the page may break it.
	// Every figure with its interval is shorter.
	longestUnbroken = 28
	terminalWidth   = 100
)

// WriteHTML writes a page that needs no other file and no script.
func (doc *Document) WriteHTML(w io.Writer) error {
	page, err := template.New("page").Funcs(template.FuncMap{
		"svg": func(ch *chart.Chart) (template.HTML, error) {
			svg, err := chart.Sheet{ch}.SVG()
			return template.HTML(svg), err // package chart escapes all text
		},
		"warns":   func(cell string) bool { return strings.HasPrefix(cell, "WARNING") },
		"visible": visibleLines,
		"wraps":   func(cell string) bool { return len(cell) > longestUnbroken },
	}).Parse(pageSource)
	if err != nil {
		return err
	}
	return page.Execute(w, doc)
}

// WriteMarkdown links to the pictures that are not folded, and to the files.
func (doc *Document) WriteMarkdown(w io.Writer) error {
	var b strings.Builder
	paragraph := func(prefix, text string) {
		if text != "" {
			b.WriteString(prefix + table.EscapeMarkdown(text) + "\n\n")
		}
	}
	image := func(p *Picture) {
		if p != nil {
			fmt.Fprintf(&b, "![Plots: %s](plots/%[1]s.svg)\n\n", p.Name)
		}
	}
	paragraph("# ", doc.Headline.Title)
	paragraph("", doc.Subtitle)
	for _, notice := range doc.Notices {
		paragraph("> ", notice)
	}
	paragraph("", strings.Join(doc.Headline.Sentences, " "))
	image(doc.Headline.Picture)
	if len(doc.Findings) > 0 {
		paragraph("## ", "More findings")
	}
	for _, f := range doc.Findings {
		paragraph("- **"+table.EscapeMarkdown(f.Topic)+".** ", strings.Join(f.Lines, " "))
	}
	for _, s := range doc.Sections {
		paragraph("## ", s.Title)
		paragraph("", s.Text)
		for _, p := range s.Parts {
			paragraph("### ", p.Title)
			paragraph("", p.Text)
			if !p.Folded { // on the page these wait to be opened, and here they would bury the rest
				image(p.Picture)
			}
			if p.Verbatim != "" {
				b.WriteString("    " + strings.ReplaceAll(visibleLines(p.Verbatim), "\n", "\n    ") + "\n\n")
			}
			for _, t := range p.Tables {
				b.WriteString(t.Markdown() + "\n")
			}
		}
	}
	paragraph("## ", "Files")
	for _, name := range doc.Files {
		fmt.Fprintf(&b, "- [%s](%[1]s)\n", name)
	}
	fmt.Fprintf(&b, "\n`tricert report %s` rebuilds this report, and a page with the plots of every family.\n", doc.Files[0])
	_, err := io.WriteString(w, b.String())
	return err
}

// visibleLines is [english.Visible] for text whose line breaks are to stay.
func visibleLines(text string) string {
	lines := strings.Split(strings.TrimRight(text, "\n"), "\n")
	for i, line := range lines {
		lines[i] = english.Visible(line)
	}
	return strings.Join(lines, "\n")
}

// WriteSummary prints the main tables and the findings, and then, where the eye
// rests, the headline.
func (doc *Document) WriteSummary(w io.Writer) error {
	var b strings.Builder
	for _, s := range doc.Sections {
		for _, p := range s.Parts {
			if !p.Summary {
				continue
			}
			b.WriteString(english.Visible(strings.TrimSuffix(s.Title+": "+p.Title, ": ")) + "\n")
			if p.Verbatim != "" {
				b.WriteString(visibleLines(p.Verbatim) + "\n")
			}
			for _, t := range p.Tables {
				if err := t.Print(&b); err != nil {
					return err
				}
			}
			b.WriteString("\n")
		}
	}
	topic := func(title string, lines []string) {
		b.WriteString(english.Visible(title) + "\n")
		for _, line := range lines {
			b.WriteString(wrap(line))
		}
	}
	for _, f := range doc.Findings {
		topic(f.Topic, f.Lines)
	}
	b.WriteString("\n")
	topic(doc.Headline.Title, slices.Concat(doc.Headline.Sentences, doc.Notices))
	_, err := io.WriteString(w, b.String())
	return err
}

// wrap sets text as an item of a list for a terminal.
func wrap(text string) string {
	lines := []string{"-"}
	for word := range strings.FieldsSeq(english.Visible(text)) {
		if utf8.RuneCountInString(lines[len(lines)-1]+word) >= terminalWidth {
			lines = append(lines, " ")
		}
		lines[len(lines)-1] += " " + word
	}
	return strings.Join(lines, "\n") + "\n"
}
