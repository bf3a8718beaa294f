package reports

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/base/table"
	"github.com/tricert/tricert/reports/internal/document"
)

// compose lays out the last of runs, with the trend across all of them.
func compose(runs []*data) *document.Document {
	d := runs[len(runs)-1]
	main := d.mainComparison()
	doc := &document.Document{
		Subtitle: fmt.Sprintf("tricert %s on %s, %s", d.Version, d.machine(), d.Started.UTC().Format(time.DateOnly)),
		Notices:  d.notices(),
		Headline: d.headline(main),
		Findings: d.findings(main),
		Files:    []string{results.FileName},
	}
	if d.Benchstat != nil {
		doc.Files = append(doc.Files, benchstatFile)
	}
	doc.Add(trendSection(runs), d.benchstatSection(), d.questionSection(main), d.processSection(), d.proofSection(),
		d.earlySection(), d.growthSection(), d.familySection(), d.methodSection())
	return doc
}

func (d *data) machine() string {
	return fmt.Sprintf("%s (%d cores, %s/%s)", cmp.Or(d.CPU, "an unnamed processor"), d.Cores, d.OS, d.Arch)
}

func (d *data) benchstatSection() document.Section {
	s := document.Section{ID: "benchstat", Title: "benchstat", Text: "The main table, as the benchstat of golang.org/x/perf prints it. It compares all samples of one solver with all of the other, where the rest of this report compares pairs. benchstat.txt has every question and size."}
	if len(d.Benchstat) > 0 {
		s.Parts = []document.Part{{Summary: true, Verbatim: transcript(d.Benchstat[0])}}
	}
	return s
}

func (d *data) questionSection(main comparison) document.Section {
	s := document.Section{ID: "times", Title: "Times", Text: `Median time to solve the largest graph of each family, certificate included and check apart, with the wider side of its interval. The floor builds adjacency lists and runs one depth-first search. A solver marked "dropped" would not have fitted the time budget. A ratio is the median over pairs of runs, and names the faster solver if its 95% interval leaves out 1.`}
	names := fileNames{}
	for _, q := range d.questions() {
		text := ""
		if !d.amongFindings(q, main) {
			text = strings.Join(d.remarks(q, main), " ")
		}
		s.Parts = append(s.Parts,
			document.Part{
				Title: title(q), Text: text, Summary: true, Tables: []table.Table{d.timeTable(q)},
				Picture: document.NewPicture(names.add("question", q), drawable(d.firstScaling(q), d.againstFloor(q))),
			},
			document.Part{Title: title(q) + ", each ratio", Folded: true, Tables: []table.Table{d.comparisonTable(q)}},
		)
	}
	return s
}

func (d *data) processSection() document.Section {
	return document.Section{
		ID: "process", Title: title(results.Process),
		Text: "Each job is a command of tricert that starts, reads a file, solves, checks and prints. Method gives the command, and says whether it had one core or all. The job floor reads the same file, builds adjacency lists and runs one depth-first search, in plain code on one core. Ratios are from pairs of runs, with their 95% intervals.",
		Parts: []document.Part{
			{Summary: true, Picture: document.NewPicture("process", drawable(d.againstFloor(results.Process))), Tables: []table.Table{d.processTable(true)}},
			{Title: "Smaller graphs", Folded: true, Tables: []table.Table{d.processTable(false)}},
		},
	}
}

func (d *data) proofSection() document.Section {
	return document.Section{
		ID: "proof", Title: "What the proof costs",
		Text:  "Ratios from pairs of runs on the largest graph of each family. The floor is one bare search. Where a solver without a proof ran on the same graph, the last column compares with that.",
		Parts: []document.Part{{Tables: []table.Table{d.proofTable()}}},
	}
}

func (d *data) earlySection() document.Section {
	// The terminal gets this table if it is the only one that some question is in.
	onlyEarly := func(q string) bool { return d.byQuestion[q] != nil && d.largestGraphs(q, false) == nil }
	return document.Section{
		ID: "early", Title: "Early answers",
		Text:  "Where the answer is no, a solver stops at the first cut it finds. Such times tell where that cut lies, not which algorithm is faster, so no verdict or finding uses them.",
		Parts: []document.Part{{Summary: slices.ContainsFunc(d.questions(), onlyEarly), Tables: []table.Table{d.earlyTable()}}},
	}
}

func (d *data) growthSection() document.Section {
	return document.Section{
		ID: "growth", Title: "Growth",
		Text:  fmt.Sprintf("The best fit among n, n log n, n² and n³ for n edges, with the log-log slope in brackets. Theory is the worst case. Steps are counted, so they show the algorithm alone. Time that outgrows the theory is called a cache effect if the steps keep to it and the time per step rises at most %d times as much as the floor's time per edge.", cacheAllowance),
		Parts: []document.Part{{Tables: []table.Table{d.growthTable()}}},
	}
}

func trendSection(runs []*data) document.Section {
	return document.Section{
		ID: "trend", Title: "Trend",
		Text:  fmt.Sprintf("Across %d runs, the geometric mean over the largest graph of each family that they share. The rest of this report is about the last run.", len(runs)),
		Parts: []document.Part{{Picture: document.NewPicture("trend", trend(runs))}},
	}
}

var unsafeInFileName = regexp.MustCompile(`[^a-z0-9]+`)

// fileNames holds the names of pictures that are taken.
type fileNames map[string]bool

// add returns a name that is safe in any file system, and takes it.
func (taken fileNames) add(kind, of string) string {
	name := fmt.Sprintf("%s-%.60s", kind, unsafeInFileName.ReplaceAllString(strings.ToLower(of), "-"))
	for taken[name] {
		name += "_"
	}
	taken[name] = true
	return name
}

func (d *data) familySection() document.Section {
	s := document.Section{ID: "families", Title: "By family", Text: "Bands are intervals of the median. From 400,000 edges on, a sample starts without free pages, so time per edge steps up there for every solver and the floor. The quadratic solvers are left out of the plots per edge; each table shows every solver on the largest graph that it finished."}
	names := fileNames{}
	for _, f := range d.families {
		g := f.largest()
		s.Parts = append(s.Parts, document.Part{
			Title: f.name, Folded: true,
			Text:    fmt.Sprintf("The largest graph has %d vertices and %d edges.", g.Vertices, g.Edges),
			Picture: document.NewPicture(names.add("family", f.name), d.familyCharts(f)),
			Tables:  []table.Table{d.familyTable(f), d.dropTable(f)},
		})
	}
	return s
}

func (d *data) methodSection() document.Section {
	t := table.Table{Header: []string{"Item", "This run"}, Left: 2, Rows: [][]string{
		{"Command", d.Command},
		{"Commit", cmp.Or(d.Commit, "unknown")},
		{"Go", d.Go},
		{"Machine", d.machine()},
		{"Seed", fmt.Sprint(d.Seed)},
		{"Started", d.Started.UTC().Format(time.DateTime) + " UTC"},
	}}
	if d.End != nil {
		t.Add([]string{"Took", number(d.End.Seconds) + " s"})
	}
	for _, s := range d.Solvers {
		if s.Command != "" {
			t.Add([]string{d.label(s.SolverID), s.Command + " (a process of its own " + cores(s) + ", timed with reading and printing)"})
		}
	}
	t.Add([]string{"Cross-checked", d.crossChecks()})
	return document.Section{
		ID: "method", Title: "Method",
		Text:  "Every call gets a fresh solver, and every sample starts with the heap collected; on large graphs its free pages are also returned to the system. A run goes over all graphs in rounds, so the samples of a graph are spread over its whole length, and two solvers in one round make a pair. Intervals are 95% intervals of the median; with fewer than six samples they are the whole range. Peak memory is the rise in resident memory during one call on a large graph, without the graph itself.",
		Parts: []document.Part{{Tables: []table.Table{t}}},
	}
}

func (d *data) crossChecks() string {
	questions := d.questions()
	answers := d.countSamples(func(n results.Name) bool { return n.Stage == results.Solve && slices.Contains(questions, n.Question) })
	return fmt.Sprintf("%s: each passed the independent checker. With or without a certificate, the answers of %s on %s were judged outside the timed part: against those of the other solvers in their round, and the first ones against what is known of the graph by construction.",
		d.certificates(), english.Count(answers, "sample"), english.Count(len(d.Graphs), "graph"))
}
