// Package finding turns a failure into something to act on: the smallest graph
// that shows it, both answers, the proof of the right one, and a picture.
package finding

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/english"
)

// A Finding stands for the failures of one class that need one trait. Its JSON form is stored.
type Finding struct {
	judge.Class
	// Trait names what a graph needs to fail in this way, or is "none". It is empty
	// in a finding of the first release, which stands for its whole class.
	Trait string `json:"trait,omitempty"`
	// Detail says what is wrong on Graph, and Witness how to see that by eye.
	Detail  string  `json:"detail"`
	Witness string  `json:"witness,omitempty"`
	Graph   Outline `json:"graph"`
	// After is set if Graph fails only in a process that has had this graph before.
	// The finding then stands for all failures that a new process does not have.
	After *Outline `json:"after,omitempty"`
	// Minimal is false if shrinking ran out of time, or could not be relied on.
	Minimal bool `json:"minimal"`
	// Repeats is false if the solver can get Graph right. Flaky says how often it does not.
	Repeats bool  `json:"repeats"`
	Flaky   *Rate `json:"flaky,omitempty"`
	// Log is the solver's standard error, or the stack of its panic.
	Log string `json:"log,omitempty"`

	// The case that was shrunk, counted from 1.
	Case     int64   `json:"case"`
	Origin   string  `json:"origin"`
	Original Outline `json:"original"`

	// Folder and Replay are set by Save.
	Folder string `json:"folder,omitempty"`
	Replay string `json:"replay,omitempty"`
}

// A Rate is how often a solver has failed on one graph.
type Rate struct {
	Failed int `json:"failed"`
	Tries  int `json:"tries"`
}

// An Outline is the size of a graph, and its edges if they are few.
type Outline struct {
	Vertices int        `json:"vertices"`
	Edges    int        `json:"edges"`
	List     [][2]int32 `json:"list,omitempty"`
	// Breaks names the restrictions that would keep the graph from a solver.
	Breaks []string `json:"breaks,omitempty"`
}

func outline(g *graph.Graph) Outline {
	o := Outline{Vertices: g.NumVertices(), Edges: g.NumEdges(), Breaks: cases.Excluders(g)}
	if o.Edges <= cases.Tiny {
		for e := range int32(o.Edges) {
			u, v := g.Edge(e)
			o.List = append(o.List, [2]int32{u, v})
		}
	}
	return o
}

func (o Outline) size() string {
	return english.Count(o.Vertices, "vertex") + ", " + english.Count(o.Edges, "edge")
}

// Title returns one line that names the class of f.
func (f *Finding) Title() string {
	title := fmt.Sprintf("%s, %s: %s", f.Solver, f.Question, f.Symptom)
	if f.Symptom == judge.WrongAnswer {
		title += " (" + f.Kind + ")"
	}
	return english.Visible(title)
}

// Describe returns the indented lines that go under the title, with any advice.
func (f *Finding) Describe(advice ...string) string {
	var text strings.Builder
	line := func(label, value string) {
		if value != "" {
			fmt.Fprintf(&text, "  %-8s %s\n", label, english.Visible(value))
		}
	}
	remark := map[bool]string{false: " (not fully shrunk)"}[f.Minimal]
	line("graph", f.Graph.describe(remark))
	if f.After != nil {
		line("after", f.After.describe(remark))
	}
	line("wrong", f.Detail)
	line("proof", f.Witness)
	if f.Solver == judge.ExternalName {
		exception, _ := external.Exception(f.Log)
		line("stderr", exception)
	}
	line("needs", cases.TraitNamed(f.Trait).Trait().Phrase)
	switch {
	case f.Flaky != nil:
		line("flaky", fmt.Sprintf("fails in %d of %d tries: it depends on chance, on load or on earlier graphs", f.Flaky.Failed, f.Flaky.Tries))
	case f.After != nil:
		line("needs", "the earlier graph in the same process: something is not reset between graphs")
	case !f.Repeats:
		line("flaky", "a fresh solver gets this graph right")
	}
	line("from", fmt.Sprintf("case %s, %s (%s)", english.Number(int(f.Case)), f.Origin, f.Original.size()))
	if f.Symptom == judge.Crash && f.Graph.Vertices > cases.Tiny && overflow.MatchString(f.Kind+f.Log) {
		line("note", "a recursive search of a deep graph may overflow the stack: raise its limit (ulimit -s, java -Xss, sys.setrecursionlimit)")
	}
	for _, text := range advice {
		line("note", text)
	}
	line("saved", f.Folder)
	line("replay", f.Replay)
	return text.String()
}

var overflow = regexp.MustCompile(`(?i)segmentation|bus error|0xc00000fd|recursion|stack.?(overflow|size|level)|overflowed its stack`)

func (o Outline) describe(remark string) string {
	text, separator := o.size()+remark, ": "
	for _, e := range o.List {
		text += fmt.Sprintf("%s%d-%d", separator, e[0], e[1])
		separator = " "
	}
	return text
}
