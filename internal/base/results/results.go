// Package results is the stored form of benchmark measurements.
//
// A results file is in the Go benchmark format, so stock benchstat reads it.
// What that format has no place for, and whatever differs between two runs on
// one machine, stands in comment lines that hold JSON: as configuration keys
// they would make benchstat refuse to put two runs side by side. A file only
// grows, a whole line at a time, so a killed run keeps what it measured.
// docs/benchmarks.md specifies the format.
//
// This file has the names, units and notes. write.go appends them to a file, and
// read.go reads that back as runs, and pools runs that measured the same.
package results

import (
	"fmt"
	"net/url"
	"strconv"
	"strings"
	"time"
)

// The first line of a run is formatKey followed by formatVersion.
const (
	formatKey     = "tricert-results: "
	formatVersion = "1"
)

// MinSamples is the fewest values that give a 95% interval for their median, if
// nothing is assumed of their distribution.
const MinSamples = 6

// A Stage is the timed part of a benchmark.
type Stage string

// The stages.
const (
	Solve Stage = "solve"
	Check Stage = "check"
)

// A Unit says what a value measures, for one call.
type Unit string

// The units.
const (
	Time        Unit = "ns/op"
	Steps       Unit = "steps/op"
	Allocated   Unit = "B/op"
	Allocations Unit = "allocs/op"
	Peak        Unit = "peak-B"
	Certificate Unit = "cert-B"
)

// Units lists the units in the order of a line.
var Units = []Unit{Time, Steps, Allocated, Allocations, Peak, Certificate}

// Figures holds the values of one line. A unit that was not measured is absent.
type Figures map[Unit]float64

// A Growth is a power of the graph size n, with or without a logarithm.
type Growth string

// The growth classes, slowest growing first. The empty string is unknown.
const (
	Linear       Growth = "n"
	Linearithmic Growth = "n log n"
	Quadratic    Growth = "n^2"
	Cubic        Growth = "n^3"
)

// Power returns the exponent of n, which is 1 if the growth is unknown.
func (g Growth) Power() float64 { return max(1, map[Growth]float64{Quadratic: 2, Cubic: 3}[g]) }

// A SolverID names a solver of one question.
type SolverID struct {
	// Question is the first part of a benchmark's name, such as "Edge".
	Question string `json:"question"`
	Solver   string `json:"solver"`
}

// Floor is the bare depth-first search, which answers nothing.
var Floor = SolverID{"Floor", "floor"}

// Process stands in place of a question for whole commands, each as a solver.
const Process = "Process"

// A GraphID names a graph: a family and the edges asked of it, or a file and
// the edges it has.
type GraphID struct {
	Graph string `json:"graph"`
	Size  int    `json:"size"`
}

// A Name identifies a benchmark.
type Name struct {
	SolverID
	GraphID
	Stage Stage
}

// String returns the name as it stands in a file, after "Benchmark".
func (n Name) String() string {
	return fmt.Sprintf("%s/graph=%s/size=%d/solver=%s/stage=%s",
		n.Question, url.PathEscape(n.Graph), n.Size, url.PathEscape(n.Solver), n.Stage)
}

func parseName(s string) (Name, error) {
	parts := strings.Split(s, "/")
	keys := map[string]string{}
	for _, part := range parts[1:] {
		key, value, _ := strings.Cut(part, "=")
		keys[key], _ = url.PathUnescape(value) // a bad escape fails the comparison below
	}
	size, _ := strconv.Atoi(keys["size"]) // and so does a bad number
	n := Name{SolverID{parts[0], keys["solver"]}, GraphID{keys["graph"], size}, Stage(keys["stage"])}
	if n.String() != s {
		return n, fmt.Errorf("%q is not the name of a tricert benchmark", s)
	}
	return n, nil
}

// A Header says where a run comes from.
type Header struct {
	Command string    `json:"command,omitempty"`
	Version string    `json:"version,omitempty"`
	Commit  string    `json:"commit,omitempty"`
	Go      string    `json:"go,omitempty"`
	OS      string    `json:"os,omitempty"`
	Arch    string    `json:"arch,omitempty"`
	CPU     string    `json:"cpu,omitempty"`
	Cores   int       `json:"cores,omitempty"`
	Seed    uint64    `json:"seed"`
	Started time.Time `json:"started,omitzero"`
}

// A Solver describes one of the solvers of a run.
type Solver struct {
	SolverID
	// Claim is the worst-case growth by theory.
	Claim Growth `json:"claim,omitempty"`
	// Command is set for what runs as a process of its own.
	Command string `json:"command,omitempty"`
	// Over names the solver in multiples of which a [Process] is given.
	Over string `json:"over,omitempty"`
	// OneCore is set for a process that was kept to one core.
	OneCore bool `json:"one_core,omitempty"`
}

// IsProgram reports whether s is a user's program, and no part of tricert.
func (s Solver) IsProgram() bool { return s.Command != "" && s.Question != Process }

// A Graph describes one of the graphs of a run.
type Graph struct {
	GraphID
	Vertices int `json:"vertices"`
	Edges    int `json:"edges"`
	// File is set for a graph that was read, not generated.
	File bool `json:"file,omitempty"`
	// Digest tells whether two runs saw the same edge list.
	Digest string `json:"digest,omitempty"`
}

// An Answer is what the solvers of a question agreed on, after checking.
type Answer struct {
	GraphID
	Question string `json:"question"`
	Answer   string `json:"answer"`
}

// The answers to a yes/no question.
const (
	Yes = "yes"
	No  = "no"
)

// A Drop says that a solver was not measured on a graph.
type Drop struct {
	SolverID
	GraphID
	Reason string `json:"reason"`
	// Failed is set if the cause was not the time budget.
	Failed bool `json:"failed,omitempty"`
}

// An End closes a run that measured all it had planned.
type End struct {
	Seconds float64 `json:"seconds"`
}

// A Benchstat is a table that the program of that name made of a run.
type Benchstat struct {
	Command string `json:"command"`
	Text    string `json:"text"`
}

// A Note is a comment line. Exactly one field is set.
type Note struct {
	Header *Header `json:"run,omitempty"`
	Solver *Solver `json:"solver,omitempty"`
	Graph  *Graph  `json:"graph,omitempty"`
	Answer *Answer `json:"answer,omitempty"`
	Drop   *Drop   `json:"dropped,omitempty"`
	End    *End    `json:"end,omitempty"`
	// Round, from 1, holds for the samples that follow.
	Round     int        `json:"round,omitempty"`
	Benchstat *Benchstat `json:"benchstat,omitempty"`
}
