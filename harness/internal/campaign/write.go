package campaign

import (
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/finding"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/question"
)

// Text returns the summary for a terminal.
func (r *Report) Text() string {
	var text strings.Builder
	text.WriteString(r.headline() + "\n\n")
	text.WriteString(r.table() + "\n")
	for _, line := range r.remarks() {
		text.WriteString(line + "\n")
	}
	if len(r.Findings) == 0 {
		return text.String() + "No findings.\n"
	}
	text.WriteString(english.Count(len(r.Findings), "finding") + ":\n")
	heading := "\nRefusals and conventions:\n"
	for _, g := range r.Findings {
		if g.Rank() != finding.Minor {
			text.WriteString("\n" + r.describe(g))
			continue
		}
		parts := []string{g.Line(), english.Count(int(g.Count), "case"), r.advice(&g), english.Visible(g.Folder)}
		parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
		text.WriteString(heading + "  " + strings.Join(parts, "; ") + "\n")
		heading = ""
	}
	return text.String()
}

// table has a row for each solver. If that would make it long, the solvers of a question
// share one, unless any has failed or is a program.
func (r *Report) table() string {
	const mostRows = 24
	var text strings.Builder
	const row = "%-17s %-15s%11s%10s%14s\n"
	fmt.Fprintf(&text, row, "question", "solver", "cases", "failed", "most edges")
	for rest := r.Solvers; len(rest) > 0; {
		count := 1
		for count < len(rest) && rest[count].Question == rest[0].Question {
			count++
		}
		rows := slices.Clone(rest[:count])
		notable := slices.ContainsFunc(rows, func(t Tally) bool { return t.Failed > 0 || t.Solver == judge.ExternalName })
		if len(r.Solvers) > mostRows && !notable {
			rows = rows[:1] // the reference, which has had every graph
			rows[0].Solver = english.Count(count, "solver")
		}
		for _, t := range rows {
			fmt.Fprintf(&text, row, english.Visible(t.Question), english.Visible(t.Solver),
				english.Number(int(t.Cases)), english.Number(int(t.Failed)), english.Number(t.Largest))
		}
		rest = rest[count:]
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

// remarks says what the table does not, and above all what was not tested.
func (r *Report) remarks() (lines []string) {
	add := func(wanted bool, format string, args ...any) {
		if wanted {
			lines = append(lines, fmt.Sprintf(format, args...))
		}
	}
	var seen int64 // by the program, on the question with the most
	var slowAt int
	for i, t := range r.Solvers {
		q, err := question.Lookup(t.Question)
		yes, hasYes := r.Yes[t.Question]
		isReference := i == 0 || r.Solvers[i-1].Question != t.Question
		if hasYes && isReference && err == nil {
			add(true, "%s: %s of %s.", q.Property, english.Number(int(yes)), english.Number(int(t.Cases)))
		}
		if t.Solver == judge.ExternalName {
			seen, slowAt = max(seen, t.Cases), max(slowAt, t.SlowAt)
		}
	}
	const costlyStart = 30 // percent
	ranOut := r.Settings.Exec != "" && r.Shards[0].End == OutOfTime
	add(r.Excluded > 0, "The restrictions kept out %s.", english.Count(int(r.Excluded), "more graph"))
	add(r.Passed > 0, "To leave time for the others, %s went untested; --cases tests all.", english.Count(int(r.Passed), "costly graph"))
	add(r.Skipped > 0, "Skipped %s with %s, on which the program gives no answer; --cases tests all.", english.Count(int(r.Skipped), "graph"), r.skippedTraits())
	add(r.Hopeless(), "The program has failed on every graph.")
	add(ranOut && seen < few && !r.Settings.Files, "The program saw only %s, too few for a rare fault; --time gives it longer.", english.Count(int(seen), "graph"))
	add(ranOut && r.Shards[0].Starting >= costlyStart, "Starting the program took about %d%% of its time, which --batch would save.", r.Shards[0].Starting)
	add(slowAt > 0, "The program ran out of time on a graph of size %s, and then got only smaller ones. With --timeout, that is a finding.", english.Number(slowAt))
	for _, g := range r.Unconfirmed {
		add(true, "Seen on %s but not confirmed by further tries, so no finding: %s (case %d).", english.Count(int(g.Count), "graph"), g.Line(), g.Case)
	}
	add(r.Settings.Files && r.Shards[0].End == OutOfTime, "The time ran out before the input did.")
	if err := r.Gaps(); err != nil {
		lines = append(lines, "Incomplete: "+english.Visible(err.Error())+".")
	}
	return lines
}

// skippedTraits names the traits for which graphs are skipped.
func (r *Report) skippedTraits() string {
	var phrases []string
	for _, g := range r.Findings {
		trait := cases.TraitNamed(g.Trait) &^ cases.Big
		if g.Restarts() && trait != 0 && !slices.Contains(phrases, trait.Trait().Phrase) {
			phrases = append(phrases, trait.Trait().Phrase)
		}
	}
	return strings.Join(phrases, " or ")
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
