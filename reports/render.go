package reports

import (
	_ "embed"
	"encoding/csv"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/table"
	"github.com/tricert/tricert/reports/internal/chart"
)

//go:embed page.html
var pageSource string

func (doc *document) writeHTML(w io.Writer) error {
	page, err := template.New("page").Funcs(template.FuncMap{
		"svg": func(ch *chart.Chart) (template.HTML, error) {
			svg, err := chart.Sheet{ch}.SVG()
			return template.HTML(svg), err // package chart escapes all text
		},
		"warns":     func(cell string) bool { return cell == string(stepsExceed) || cell == string(timeExceeds) },
		"printable": printableLines,
		"wraps":     func(cell string) bool { return len(cell) > 28 },
	}).Parse(pageSource)
	if err != nil {
		return err
	}
	return page.Execute(w, doc)
}

func (doc *document) writeMarkdown(w io.Writer) error {
	var b strings.Builder
	paragraph := func(prefix, text string) {
		if text != "" {
			b.WriteString(prefix + table.EscapeMarkdown(text) + "\n\n")
		}
	}
	image := func(p *picture) {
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
	for i, f := range doc.Findings {
		if i == 0 {
			paragraph("## ", "More findings")
		}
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
				b.WriteString("    " + strings.ReplaceAll(printableLines(p.Verbatim), "\n", "\n    ") + "\n\n")
			}
			for _, t := range p.Tables {
				b.WriteString(t.Markdown() + "\n")
			}
		}
	}
	paragraph("## ", "Files")
	for _, name := range doc.files {
		fmt.Fprintf(&b, "- [%s](%[1]s)\n", name)
	}
	fmt.Fprintf(&b, "\n`tricert report %s` rebuilds this report, and a page with the plots of every family.\n", results.FileName)
	_, err := io.WriteString(w, b.String())
	return err
}

func printableLines(text string) string {
	return strings.Join(each(strings.Split(strings.TrimRight(text, "\n"), "\n"), table.Printable), "\n")
}

// writeSummary prints the main tables and the findings, and then, where the eye
// rests, the headline.
func (doc *document) writeSummary(w io.Writer) error {
	var b strings.Builder
	for _, s := range doc.Sections {
		for _, p := range s.Parts {
			if !p.Summary {
				continue
			}
			b.WriteString(table.Printable(strings.TrimSuffix(s.Title+": "+p.Title, ": ")) + "\n")
			if p.Verbatim != "" {
				b.WriteString(printableLines(p.Verbatim) + "\n")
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
		b.WriteString(table.Printable(title) + "\n" + strings.Join(each(lines, wrap), ""))
	}
	for _, f := range doc.Findings {
		topic(f.Topic, f.Lines)
	}
	b.WriteString("\n")
	topic(doc.Headline.Title, slices.Concat(doc.Headline.Sentences, doc.Notices))
	_, err := io.WriteString(w, b.String())
	return err
}

// wrap sets text as an item of a list, in lines of up to 100 characters.
func wrap(text string) string {
	lines := []string{"-"}
	for word := range strings.FieldsSeq(table.Printable(text)) {
		if utf8.RuneCountInString(lines[len(lines)-1]+word) >= 100 {
			lines = append(lines, " ")
		}
		lines[len(lines)-1] += " " + word
	}
	return strings.Join(lines, "\n") + "\n"
}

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
	status, _ := d.drop(s, g)
	samples := ""
	if c != nil {
		status, samples = "measured", strconv.Itoa(len(c.solve[results.Time]))
	} else if status == "" {
		return nil
	}
	row := []string{
		csvText(s.Question), csvText(s.Solver), csvText(g.Graph), strconv.Itoa(g.Vertices), strconv.Itoa(g.Edges),
		csvText(d.answer(s.Question, g)), status, samples,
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
	add(solveTime, 3)
	add(checkTime, 3)
	for _, unit := range results.Units[1:] {
		add(figure(unit), 1)
	}
	return row
}

// csvText keeps a spreadsheet from reading a user's name as a formula.
func csvText(s string) string {
	if strings.IndexAny(s, "=+-@\t\r") == 0 {
		return "'" + s
	}
	return s
}
