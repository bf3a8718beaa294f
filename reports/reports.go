// Package reports turns saved benchmark results into findings, tables and
// plots. It runs nothing: the same results always give the same report.
//
// A report states only what the results hold. A solver that was dropped is
// shown as dropped, a difference that the samples do not establish is called
// so, and a run that was cut short says that it was.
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
// on one kind of machine are pooled. The report is about the last run, and
// plots a trend if there are several.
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
			runs = append(slices.DeleteFunc(runs, run.Absorb), run)
		}
	}
	var arranged []*data
	for _, run := range runs {
		if d := arrange(run); len(d.families) > 0 {
			arranged = append(arranged, d)
		}
	}
	if len(arranged) == 0 {
		return nil, fmt.Errorf("no timings to report in %q", files)
	}
	r.last, r.doc = arranged[len(arranged)-1], compose(arranged)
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
	var files []string
	for _, name := range []string{pageFile, markdownFile, csvFile, benchstatFile, results.FileName} {
		files = append(files, filepath.Join(dir, name))
	}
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
	dpi := 180
	if len(p.Sheet) > 2 {
		dpi = 110
	}
	png, err := p.Sheet.PNG(dpi)
	if err != nil {
		return err
	}
	return errors.Join(atomicfile.WriteBytes(stem+".svg", svg), atomicfile.WriteBytes(stem+".png", png))
}

// writeBenchstat leaves no tables of an earlier run beside the report of this.
func (d *data) writeBenchstat(path string) error {
	var tables []string
	for _, t := range d.Benchstat {
		tables = append(tables, "$ "+t.Command+"\n"+t.Text)
	}
	if tables != nil {
		return atomicfile.WriteBytes(path, []byte(strings.Join(tables, "\n")))
	}
	if err := os.Remove(path); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

// writeRaw copies the results to path, unless that is one of their files.
func (r *Report) writeRaw(path string) error {
	raw := strings.Join(r.raw, "")
	if old, err := os.ReadFile(path); err == nil && string(old) == raw {
		return nil
	}
	if target, err := os.Stat(path); err == nil {
		for _, file := range r.files {
			if source, err := os.Stat(file); err == nil && os.SameFile(source, target) {
				return nil
			}
		}
	}
	if err := results.SetAside(path); err != nil {
		return err
	}
	return atomicfile.WriteBytes(path, []byte(raw))
}
