// Package finding turns a failure into something to act on: the smallest graph
// that shows it, both answers, the proof of the right one, and a picture.
//
// A finding says only what an experiment has shown. [Investigator.Investigate] makes
// these experiments, in this order:
//
//   - leftover.go: does the failure need an earlier graph in the same process?
//   - inquiry.go: does it come again, always (it is steady) or at times (it is flaky)?
//     And how small can its graph be?
//   - cause.go: which trait of that graph does it need? The graphs that are much like it
//     (variants.go), lack the trait and pass are called controls.
//
// rank.go says which findings matter most, and save.go writes one to its folder.
package finding

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/question"
)

// A Finding stands for the failures of one class that need one trait. Its JSON form is stored.
type Finding struct {
	judge.Class
	// Trait names what a graph needs to fail in this way, or is "none". It is empty
	// in a finding of the first release, which stands for its whole class.
	Trait string `json:"trait,omitempty"`
	// Controls counts the graphs like Graph, but without the trait, that passed. If it is
	// 0, the trait only sets findings apart, and is not known to be needed.
	Controls int `json:"controls,omitempty"`
	// Has names all traits of Graph, and Also the other ways in which it fails under
	// other numbers.
	Has  []string      `json:"has,omitempty"`
	Also []judge.Class `json:"also,omitempty"`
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

// A Rate is how often a solver has failed on one graph, after the first time.
type Rate struct {
	Failed int `json:"failed"`
	Tries  int `json:"tries"`
}

// An Outline is the size of a graph, and its edges if they are few.
type Outline struct {
	Vertices int        `json:"vertices"`
	Edges    int        `json:"edges"`
	List     [][2]int32 `json:"list,omitempty"`
	// Weights goes with List. Sources and Sinks are set if the question has them.
	Weights   []int64 `json:"weights,omitempty"`
	Fractions bool    `json:"fractions,omitempty"` // the weights are numerators; see [question.Input]
	Directed  bool    `json:"directed,omitempty"`
	Sources   []int32 `json:"sources,omitempty"`
	Sinks     []int32 `json:"sinks,omitempty"`
	// Breaks names the restrictions that would keep the graph from a solver.
	Breaks []string `json:"breaks,omitempty"`
}

func outline(g *graph.Graph, input question.Input) Outline {
	o := Outline{Vertices: g.NumVertices(), Edges: g.NumEdges(), Breaks: cases.Excluders(g), Directed: g.Directed(), Fractions: input.Fractions}
	o.Sources, o.Sinks = g.Terminals()
	if o.Edges <= cases.Tiny {
		o.Weights = g.Weights()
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
	remark := ""
	if !f.Minimal {
		remark = " (not fully shrunk)"
	}
	line("graph", f.Graph.describe(remark))
	if f.After != nil {
		line("after", f.After.describe(remark))
	}
	line("wrong", f.Detail)
	line("proof", f.Witness)
	line("stderr", f.exception())
	if f.Controls > 0 {
		trait := cases.TraitNamed(f.Trait)
		phrase := trait.Trait().Phrase
		if trait == cases.Parallels && f.Graph.Directed { // traits take no heed of directions
			phrase = "parallel or opposite arcs"
		}
		line("needs", fmt.Sprintf("%s: %s without that passed", phrase, english.Count(f.Controls, "similar graph")))
	}
	switch {
	case f.Flaky != nil && f.Flaky.Failed == 0:
		line("flaky", fmt.Sprintf("seen once on this graph, and not in %d more tries", f.Flaky.Tries))
	case f.Flaky != nil:
		line("flaky", fmt.Sprintf("fails in %d of %d tries", f.Flaky.Failed, f.Flaky.Tries))
	case f.After != nil:
		line("needs", "the earlier graph in the same process: a new one gets it right")
	case !f.Repeats:
		line("flaky", "a fresh solver gets this graph right")
	}
	line("from", fmt.Sprintf("case %s, %s (%s)", english.Number(int(f.Case)), f.Origin, f.Original.size()))
	needsSize := cases.TraitNamed(f.Trait) == cases.Big
	if f.Symptom == judge.Crash && needsSize && overflow.MatchString(f.Kind+f.Log) {
		line("note", "a recursive search of a deep graph may overflow the stack: raise its limit (ulimit -s, java -Xss, sys.setrecursionlimit)")
	}
	for _, text := range advice {
		line("note", text)
	}
	line("saved", f.Folder)
	line("replay", f.Replay)
	return text.String()
}

// Line returns all that is said of a minor finding, on one line.
func (f *Finding) Line() string {
	return english.Visible(fmt.Sprintf("%s on %s: %s", f.Title(), f.Graph.describe(""), cmp.Or(f.exception(), f.Detail)))
}

// exception returns the line of a program's standard error that says most.
func (f *Finding) exception() string {
	if f.Solver != judge.ExternalName {
		return ""
	}
	line, _ := external.Exception(f.Log)
	return line
}

// overflow matches what languages and systems say of a stack that has run out.
var overflow = regexp.MustCompile(`(?i)segmentation|bus error|0xc00000fd|recursion|stack.?(overflow|size|level)|overflowed its stack`)

// describe returns the size, the remark, and the edges as "0-1", or "0>1:5" for an arc
// of weight 5.
func (o Outline) describe(remark string) string {
	text, separator, link := []byte(o.size()+remark), ": ", "-"
	if o.Directed {
		link = ">"
	}
	for e, ends := range o.List {
		text = fmt.Appendf(text, "%s%d%s%d", separator, ends[0], link, ends[1])
		if e < len(o.Weights) {
			text = external.AppendWeight(append(text, ':'), o.Weights[e], o.Fractions)
		}
		separator = " "
	}
	if o.Sources != nil {
		text = fmt.Appendf(text, ", from %v to %v", o.Sources, o.Sinks)
	}
	return string(text)
}
