// Package reports turns saved benchmark results into findings, tables and
// plots. It runs nothing: the same results always give the same report.
//
// A report states only what the results hold. A solver that was dropped is
// shown as dropped, a difference that the samples do not establish is called
// so, and a run that was cut short says that it was.
//
// These terms are used throughout:
//
//   - A solver is whatever a run has timed: one of tricert's, a user's program, a
//     job (a whole command of tricert) or the floor.
//   - The floor is one bare depth-first search, the least that any solver must do.
//     Times in multiples of it depend little on the machine.
//   - The reference of a question is its first solver, with which the others are
//     compared. The baseline is the linear-time solver that proves nothing.
//   - A series is the graphs of one family, at growing sizes. It is early if the
//     answer on it is no. Solvers then stop at the first cut, so their times tell
//     where that lies, and not which algorithm is faster.
//   - A cell is the samples of one solver on one graph. A run takes them in rounds,
//     and two samples of one round and graph are a pair. Every ratio is from pairs.
//
// The way from results to files:
//
//	data.go       a run, arranged by family, question and cell
//	estimates.go  medians and paired ratios, with their intervals
//	growth.go     growth that is fitted to a series, beside the theory
//	headline.go   the main comparison, in three sentences and a chart
//	findings.go   the other sentences
//	tables.go     the tables; plots.go and trend.go have the charts
//	sections.go   all these as one document
//	wording.go    numbers and names as text
//
// Package document renders that as a page, as Markdown and for a terminal, and
// package chart draws. csv.go writes the cells for a spreadsheet.
package reports

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tricert/tricert/internal/base/atomicfile"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/reports/internal/document"
)

// A Report is ready to be printed or written. Make one with [Open].
type Report struct {
	files []string
	raw   []string // the text of each run
	last  *data
	doc   *document.Document
}

var errNotOpened = errors.New("reports: the report is not from Open")

// Open reads files that "tricert bench" wrote, oldest first. Runs of one commit
// on one kind of machine are pooled, unless they measured a user's program. The
// report is about the last run, and plots a trend if there are several.
func Open(files ...string) (*Report, error) {
	r := &Report{files: slices.Clone(files)}
	var runs []*results.Run
	for _, file := range files {
		read, err := results.ReadFile(file)
		if err != nil {
			return nil, err
		}
		for _, run := range read {
			if slices.Contains(r.raw, run.Text) {
				continue // counting a sample twice would feign certainty
			}
			r.raw = append(r.raw, run.Text)
			runs = slices.DeleteFunc(runs, run.Absorb) // those that are now part of run
			runs = append(runs, run)
		}
	}
	arranged := filter(each(runs, arrange), func(d *data) bool { return d.families != nil })
	if len(arranged) == 0 {
		return nil, fmt.Errorf("no timings to report in %q", files)
	}
	r.last = arranged[len(arranged)-1]
	r.doc = compose(arranged)
	return r, nil
}

// Print writes the main tables, the findings and the verdict, for a terminal.
func (r *Report) Print(w io.Writer) error {
	if r == nil || r.doc == nil {
		return errNotOpened
	}
	return r.doc.WriteSummary(w)
}

// The files and the folder of a report.
const (
	pageFile      = "index.html"
	markdownFile  = "report.md"
	csvFile       = "results.csv"
	benchstatFile = "benchstat.txt"
	plotFolder    = "plots"
)

// Check returns the error that [Report.Write] would give for want of a place to
// write in dir, so that a long run can fail before it starts. It changes nothing.
func Check(dir string) error {
	if _, err := os.Stat(dir); err != nil {
		return atomicfile.CheckDir(dir)
	}
	names := []string{pageFile, markdownFile, csvFile, benchstatFile, results.FileName}
	files := each(names, func(name string) string { return filepath.Join(dir, name) })
	return cmp.Or(atomicfile.CheckDir(dir), atomicfile.Check(files...), atomicfile.CheckDir(filepath.Join(dir, plotFolder)))
}

// Write writes the report into dir: the self-contained page index.html,
// report.md, results.csv, the plots as SVG and PNG under plots/, benchstat.txt
// if the results hold its tables, and the raw results as results.txt. Other
// results of that name move to history/.
func (r *Report) Write(dir string) error {
	if r == nil || r.doc == nil {
		return errNotOpened
	}
	if err := os.MkdirAll(filepath.Join(dir, plotFolder), 0o777); err != nil {
		return err
	}
	for _, p := range r.doc.Pictures() {
		if err := writePicture(p, filepath.Join(dir, plotFolder, p.Name)); err != nil {
			return err
		}
	}
	return errors.Join(
		atomicfile.Write(filepath.Join(dir, pageFile), r.doc.WriteHTML),
		atomicfile.Write(filepath.Join(dir, markdownFile), r.doc.WriteMarkdown),
		atomicfile.Write(filepath.Join(dir, csvFile), r.last.writeCSV),
		r.last.writeBenchstat(filepath.Join(dir, benchstatFile)),
		r.writeRaw(filepath.Join(dir, results.FileName)),
	)
}

func writePicture(p *document.Picture, stem string) error {
	svg, err := p.Sheet.SVG()
	if err != nil {
		return err
	}
	png, err := p.Sheet.PNG()
	if err != nil {
		return err
	}
	return errors.Join(atomicfile.WriteBytes(stem+".svg", svg), atomicfile.WriteBytes(stem+".png", png))
}

// writeBenchstat leaves no tables of an earlier run beside the report of this.
func (d *data) writeBenchstat(path string) error {
	if d.Benchstat != nil {
		return atomicfile.WriteBytes(path, []byte(strings.Join(each(d.Benchstat, transcript), "\n")))
	}
	if err := os.Remove(path); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

func transcript(table results.Benchstat) string { return "$ " + table.Command + "\n" + table.Text }

// writeRaw copies the results to path, unless they are there already, or that is
// one of their files.
func (r *Report) writeRaw(path string) error {
	raw := strings.Join(r.raw, "")
	old, _ := os.ReadFile(path) // what is missing or unreadable matches nothing
	target, _ := os.Stat(path)
	isTarget := func(file string) bool {
		source, _ := os.Stat(file)
		return os.SameFile(source, target)
	}
	if string(old) == raw || slices.ContainsFunc(r.files, isTarget) {
		return nil
	}
	if err := results.SetAside(path); err != nil {
		return err
	}
	return atomicfile.WriteBytes(path, []byte(raw))
}
