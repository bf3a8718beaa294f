// Package finding turns a failure into something to act on: the smallest graph
// that shows it, both answers, the proof of the right one, and a picture.
package finding

import (
	"fmt"
	"strings"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/english"
)

// A Finding stands for all failures of one class. Its JSON form is stored.
type Finding struct {
	judge.Class
	// Detail says what is wrong on Graph, and Witness how to see that by eye.
	Detail  string  `json:"detail"`
	Witness string  `json:"witness,omitempty"`
	Graph   Outline `json:"graph"`
	// Minimal is false if shrinking ran out of time, or could not be tried.
	Minimal bool `json:"minimal"`
	// Repeats is false if a fresh solver gets Graph right.
	Repeats bool `json:"repeats"`
	// Log is the end of the solver's standard error, or the stack of its panic.
	Log string `json:"log,omitempty"`

	// The first case that failed, counted from 1.
	Case     int64   `json:"case"`
	Origin   string  `json:"origin"`
	Original Outline `json:"original"`

	// Folder and Replay are set by Save.
	Folder string `json:"folder,omitempty"`
	Replay string `json:"replay,omitempty"`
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
	if o.Edges <= judge.Tiny {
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

// Describe returns the indented lines that go under the title.
func (f *Finding) Describe() string {
	var text strings.Builder
	line := func(label, value string) {
		if value != "" {
			fmt.Fprintf(&text, "  %-8s %s\n", label, english.Visible(value))
		}
	}
	line("graph", f.describeGraph())
	line("wrong", f.Detail)
	line("proof", f.Witness)
	if log := strings.TrimSpace(f.Log); f.Solver == judge.ExternalName {
		line("stderr", fmt.Sprintf("%.200s", log[strings.LastIndex(log, "\n")+1:]))
	}
	line("from", fmt.Sprintf("case %s, %s (%s)", english.Number(int(f.Case)), f.Origin, f.Original.size()))
	if !f.Repeats {
		line("note", "a fresh solver gets this graph right: the failure depends on earlier graphs, on load or on chance")
	}
	if f.Solver == judge.ExternalName && len(f.Graph.Breaks) > 0 {
		line("note", "if such input is not supported, exclude it with --only and one of: "+strings.Join(f.Graph.Breaks, ", "))
	}
	line("saved", f.Folder)
	line("replay", f.Replay)
	return text.String()
}

func (f *Finding) describeGraph() string {
	text := f.Graph.size()
	if !f.Minimal {
		text += " (not fully shrunk)"
	}
	separator := ": "
	for _, e := range f.Graph.List {
		text += fmt.Sprintf("%s%d-%d", separator, e[0], e[1])
		separator = " "
	}
	return text
}
