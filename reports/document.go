package reports

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/table"
	"github.com/tricert/tricert/reports/internal/chart"
)

// A document is the report as plain text, tables and charts. The page, the
// Markdown and the terminal summary are three renderings of it.
type document struct {
	Subtitle string
	Notice   string // set if the run was cut short
	Findings []finding
	Overview *picture
	Sections []section
}

type section struct {
	ID, Title, Text string
	Parts           []part
}

// A part has any of a title, a text, a picture and tables.
type part struct {
	Title, Text string
	Folded      bool // on the page, closed until the reader opens it
	Summary     bool // also printed on the terminal
	Picture     *picture
	Tables      []table.Table
}

// A picture is a sheet of charts, and the name of its files under plots/.
type picture struct {
	Name  string
	Sheet chart.Sheet
}

func newPicture(name string, sheet chart.Sheet) *picture {
	if len(sheet) == 0 {
		return nil
	}
	return &picture{name, sheet}
}

// compose lays out the last of runs, with the trend across all of them.
func compose(runs []*data) *document {
	d := runs[len(runs)-1]
	doc := &document{
		Subtitle: fmt.Sprintf("tricert %s on %s, %s", d.Version, d.machine(), d.Started.UTC().Format(time.DateOnly)),
		Findings: d.findings(),
		Overview: newPicture("overview", d.overview()),
	}
	if d.End == nil {
		doc.Notice = "This run did not finish. The report shows what it had measured; its largest graphs may lack solvers or samples."
	}
	for _, s := range []section{d.timeSection(), d.proofSection(), d.comparisonSection(), d.growthSection(), trendSection(runs), d.familySection(), d.methodSection()} {
		for i := range s.Parts {
			s.Parts[i].Tables = slices.DeleteFunc(s.Parts[i].Tables, func(t table.Table) bool { return len(t.Rows) == 0 })
		}
		if s.Parts = slices.DeleteFunc(s.Parts, func(p part) bool { return p.Picture == nil && len(p.Tables) == 0 }); len(s.Parts) > 0 {
			doc.Sections = append(doc.Sections, s)
		}
	}
	return doc
}

func (doc *document) pictures() []*picture {
	all := []*picture{doc.Overview}
	for _, s := range doc.Sections {
		for _, p := range s.Parts {
			all = append(all, p.Picture)
		}
	}
	return slices.DeleteFunc(all, func(p *picture) bool { return p == nil })
}

func (d *data) machine() string {
	return fmt.Sprintf("%s (%d cores, %s/%s)", cmp.Or(d.CPU, "an unnamed processor"), d.Cores, d.OS, d.Arch)
}

func (d *data) timeSection() section {
	s := section{ID: "times", Title: "Times", Text: `Median time to solve the largest graph of each family, certificate included and check apart, with the wider side of its interval. Where the answer is no, a solver stops at the first cut it finds. A solver marked "dropped" would not have fitted the time budget.`}
	var charts chart.Sheet
	for _, q := range d.questions() {
		charts = append(charts, d.againstFloor(q))
		s.Parts = append(s.Parts, part{Title: title(q), Summary: true, Tables: []table.Table{d.timeTable(q)}})
	}
	s.Parts = slices.Insert(s.Parts, 0, part{Picture: newPicture("against-floor", drawable(charts...))})
	return s
}

func (d *data) proofSection() section {
	return section{
		ID: "proof", Title: "What the proof costs",
		Text:  "Ratios of median times on the largest graph of each family. The floor builds adjacency lists and runs one depth-first search. The uncertified solver finds the components without a proof.",
		Parts: []part{{Summary: true, Tables: []table.Table{d.ratioTable()}}},
	}
}

func (d *data) comparisonSection() section {
	s := section{ID: "comparisons", Title: "Comparisons", Text: "Each solver against the first of its question, on the largest graph that both finished. p is from the Mann-Whitney U test, not corrected for the number of rows; ~ marks a ratio that is not significant at 0.05. The test needs about four samples on each side to reach that level."}
	for _, q := range d.questions() {
		s.Parts = append(s.Parts, part{Title: title(q), Folded: true, Tables: []table.Table{d.comparisonTable(q)}})
	}
	return s
}

func (d *data) growthSection() section {
	return section{
		ID: "growth", Title: "Growth",
		Text:  fmt.Sprintf("The best fit among n, n log n, n² and n³ for n edges, with the log-log slope in brackets. Theory is the worst case. Steps are counted, so they show the algorithm alone. Time that outgrows the theory is called a cache effect if the steps keep to it and the time per step rises at most %d times as much as the floor's time per edge.", cacheAllowance),
		Parts: []part{{Tables: []table.Table{d.growthTable()}}},
	}
}

func trendSection(runs []*data) section {
	return section{
		ID: "trend", Title: "Trend",
		Text:  fmt.Sprintf("Across %d runs, the geometric mean over the largest graph of each family that they share. The rest of this report is about the last run.", len(runs)),
		Parts: []part{{Picture: newPicture("trend", trend(runs))}},
	}
}

var unsafeInFileName = regexp.MustCompile(`[^a-z0-9]+`)

func (d *data) familySection() section {
	s := section{ID: "families", Title: "By family", Text: "Bands are intervals of the median. From 400,000 edges on, a sample starts without free pages, so time per edge steps up there for every solver and the floor. The quadratic solvers are left out of the plots per edge; each table shows every solver on the largest graph that it finished."}
	taken := map[string]bool{}
	for _, f := range d.families {
		name := fmt.Sprintf("family-%.60s", unsafeInFileName.ReplaceAllString(strings.ToLower(f.name), "-"))
		for taken[name] {
			name += "_"
		}
		taken[name] = true
		g := f.largest()
		p := part{
			Title: f.name, Folded: true,
			Text:   fmt.Sprintf("The largest graph has %d vertices and %d edges.", g.Vertices, g.Edges),
			Tables: []table.Table{d.familyTable(f), d.dropTable(f)},
		}
		if len(f.graphs) > 1 {
			p.Picture = newPicture(name, d.familyCharts(f))
		}
		s.Parts = append(s.Parts, p)
	}
	return s
}

func (d *data) methodSection() section {
	t := table.Table{Header: []string{"Item", "This run"}, Left: 2, Rows: [][]string{
		{"Command", d.Command},
		{"Commit", cmp.Or(d.Commit, "unknown")},
		{"Go", d.Go},
		{"Machine", d.machine()},
		{"Seed", fmt.Sprint(d.Seed)},
		{"Started", d.Started.UTC().Format(time.DateTime) + " UTC"},
	}}
	if d.End != nil {
		t.Rows = append(t.Rows, []string{"Took", number(d.End.Seconds) + " s"})
	}
	for _, s := range d.Solvers {
		if s.Command != "" {
			t.Rows = append(t.Rows, []string{s.Solver, s.Command + " (timed with reading and printing; the others are timed in process)"})
		}
	}
	t.Rows = append(t.Rows, []string{"Cross-checked", d.crossChecks()})
	return section{
		ID: "method", Title: "Method",
		Text:  "Every call gets a fresh solver, and every sample starts with the heap collected; on large graphs its free pages are also returned to the system. Samples are interleaved across the solvers of a graph. Intervals are 95% intervals of the median; with fewer than six samples they are the whole range. Peak memory is the rise in resident memory during one call on a large graph, without the graph itself.",
		Parts: []part{{Tables: []table.Table{t}}},
	}
}

func (d *data) crossChecks() string {
	var answers, certificates int
	for name, units := range d.Samples {
		switch {
		case name.Stage == results.Check:
			certificates += len(units[results.Time])
		case name.SolverID != floor:
			answers += len(units[results.Time])
		}
	}
	return fmt.Sprintf("The answers of %d samples on %d graphs were compared, outside the timed part, with a proven answer or the other solvers', and with what is known of the graph by construction. %d certificates passed the checker.", answers, len(d.Graphs), certificates)
}
