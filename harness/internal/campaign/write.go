package campaign

import (
	"encoding/xml"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/question"
)

// Text returns the summary for a terminal.
func (r *Report) Text() string {
	var text strings.Builder
	text.WriteString(r.headline() + "\n\n")
	const row = "%-14s%-16s%12s%10s%16s\n"
	fmt.Fprintf(&text, row, "question", "solver", "cases", "failed", "most edges")
	for _, t := range r.Solvers {
		fmt.Fprintf(&text, row, english.Visible(t.Question), english.Visible(t.Solver),
			english.Number(int(t.Cases)), english.Number(int(t.Failed)), english.Number(t.Largest))
	}
	text.WriteString("\n")
	for _, line := range r.remarks() {
		text.WriteString(line + "\n")
	}
	if len(r.Findings) == 0 {
		return text.String() + "No findings.\n"
	}
	text.WriteString(english.Count(len(r.Findings), "finding") + ":\n")
	for _, g := range r.Findings {
		text.WriteString("\n" + r.describe(g))
	}
	return text.String()
}

func (r *Report) describe(g Group) string {
	return fmt.Sprintf("%s, in %s\n%s", g.Title(), english.Count(int(g.Count), "case"), g.Describe(r.advice(&g)))
}

func (r *Report) elapsed() (sum time.Duration) {
	for _, s := range r.Shards {
		sum += s.Elapsed
	}
	return sum
}

func (r *Report) headline() string {
	line := "Tested " + english.Count(int(r.Cases), "graph")
	if !r.Settings.Files {
		line += fmt.Sprintf(" from seed %d", r.Settings.Seed)
	}
	line += fmt.Sprintf(" in %.1f s", r.elapsed().Seconds())
	switch {
	case len(r.Shards) > 1 || len(r.Missing) > 0:
		line += fmt.Sprintf(", summed over %d of %d shards", len(r.Shards), r.Settings.Shards)
	case r.Settings.Shards > 1:
		line += ", as shard " + r.ShardName(r.Shards[0].Index)
	}
	return line + "."
}

// few is the number of graphs below which "No findings" says little.
const few = 3000

func (r *Report) remarks() (lines []string) {
	for i, t := range r.Solvers {
		q, err := question.Lookup(t.Question)
		if yes, asked := r.Yes[t.Question]; asked && err == nil && (i == 0 || r.Solvers[i-1].Question != t.Question) {
			lines = append(lines, fmt.Sprintf("%s: %s of %s.", q.Property, english.Number(int(yes)), english.Number(int(t.Cases))))
		}
	}
	if r.Excluded > 0 {
		lines = append(lines, "The restrictions kept out "+english.Count(int(r.Excluded), "more graph")+".")
	}
	if r.Passed > 0 {
		lines = append(lines, "To leave time for the others, "+english.Count(int(r.Passed), "costly graph")+" went untested; --cases tests all.")
	}
	for _, t := range r.Solvers {
		if t.Solver == judge.ExternalName && t.Cases < few && !r.Settings.Files && r.Shards[0].End == OutOfTime {
			lines = append(lines, "The program saw only "+english.Count(int(t.Cases), "graph")+", too few for a rare fault; --time gives it longer.")
		}
		if share := r.Shards[0].Starting; t.Solver == judge.ExternalName && share >= 30 && r.Shards[0].End == OutOfTime {
			lines = append(lines, fmt.Sprintf("Starting the program took about %d%% of its time, which --batch would save.", share))
		}
		if t.SlowAt > 0 {
			lines = append(lines, fmt.Sprintf("The program ran out of time on a graph of size %s, and then got only smaller ones. With --timeout, that is a finding.",
				english.Number(t.SlowAt)))
		}
	}
	if r.Settings.Files && r.Shards[0].End == OutOfTime {
		lines = append(lines, "The time ran out before the input did.")
	}
	if err := r.Gaps(); err != nil {
		lines = append(lines, "Incomplete: "+english.Visible(err.Error())+".")
	}
	return lines
}

type junitSuite struct {
	XMLName  xml.Name    `xml:"testsuite"`
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Errors   int         `xml:"errors,attr"`
	Time     string      `xml:"time,attr"`
	Cases    []junitCase `xml:"testcase"`
}

type junitCase struct {
	Class   string        `xml:"classname,attr"`
	Name    string        `xml:"name,attr"`
	Failure *junitProblem `xml:"failure"`
	Error   *junitProblem `xml:"error"`
	Output  string        `xml:"system-out,omitempty"`
}

type junitProblem struct {
	Type    string `xml:"type,attr"`
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// WriteJUnit writes one test for each solver, so that a CI system sees the same
// tests from run to run, and one for the campaign being complete.
func (r *Report) WriteJUnit(w io.Writer) error {
	suite := junitSuite{Name: "tricert diff", Time: fmt.Sprintf("%.3f", r.elapsed().Seconds())}
	for _, t := range r.Solvers {
		c := junitCase{Class: "tricert." + t.Question, Name: t.Solver, Output: english.Count(int(t.Cases), "case")}
		for _, g := range r.Findings {
			if g.Question != t.Question || g.Solver != t.Solver {
				continue
			}
			if c.Failure == nil {
				c.Failure = &junitProblem{Type: string(g.Symptom), Message: g.Detail}
				suite.Failures++
			}
			c.Failure.Text += r.describe(g)
		}
		suite.Cases = append(suite.Cases, c)
	}
	whole := junitCase{Class: "tricert", Name: "complete"}
	if err := r.Gaps(); err != nil {
		whole.Error = &junitProblem{Type: "incomplete", Message: err.Error()}
		suite.Errors++
	}
	suite.Cases = append(suite.Cases, whole)
	suite.Tests = len(suite.Cases)
	body, err := xml.MarshalIndent(suite, "  ", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s<testsuites>\n%s\n</testsuites>\n", xml.Header, body)
	}
	return err
}
