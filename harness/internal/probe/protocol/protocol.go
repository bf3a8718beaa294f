// Package protocol is the protocol between the regression gate and a probe: a
// program that is built from one commit, and measures that commit's solvers.
//
// The gate of any later commit must be able to talk to the probe of this one.
// So the probe stays at ProbePath, fields are only ever added, and a gate that
// raises Version goes on speaking the older ones.
//
// Each message is one line of JSON. The probe opens with a Hello, answers each
// Request with a Reply, and exits when its input ends. The gate sends the
// graphs, so that a change to a generator cannot pass for one to a solver.
package protocol

import (
	"github.com/tricert/tricert/harness/internal/measure"
	"github.com/tricert/tricert/internal/base/results"
)

// Version is the version of the protocol.
const Version = 1

// StepRule goes up whenever the solvers change what they count as a step. Steps
// under two rules are not compared. The first release has rule 0.
const StepRule = 1

// ProbePath is the probe's package, from the root of the module.
const ProbePath = "./harness/internal/probe"

// A Hello lists what a probe can measure.
type Hello struct {
	Protocol int      `json:"protocol"`
	StepRule int      `json:"step_rule,omitempty"`
	Targets  []Target `json:"targets"`
}

// A Target is a solver, or the checker on that solver's certificate.
type Target struct {
	results.SolverID
	Stage results.Stage `json:"stage"`
}

// An Op is what a request asks for.
type Op string

// The operations.
const (
	// Load stores the packed graph under the name Graph. A probe that knows only plain
	// graphs ignores the rest, and has no question that takes it.
	Load Op = "load"
	// Count asks for the figures that depend on the graph alone.
	Count Op = "count"
	// Time asks for the mean time of Calls calls.
	Time Op = "time"
)

// A Request is about one graph.
type Request struct {
	Op    Op     `json:"op"`
	Graph string `json:"graph"`
	measure.Packed
	Target Target `json:"target,omitzero"`
	Calls  int    `json:"calls,omitempty"`
}

// A Reply has figures or an error, or says that the graph is beyond a limit of the
// solver.
type Reply struct {
	Figures results.Figures `json:"figures,omitempty"`
	Error   string          `json:"error,omitempty"`
	Refused bool            `json:"refused,omitempty"`
}
