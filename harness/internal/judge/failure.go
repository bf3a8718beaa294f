package judge

import (
	"regexp"
	"slices"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/impl/graph"
)

// A Symptom is the way in which a solver failed.
type Symptom string

// The symptoms.
const (
	WrongAnswer    Symptom = "wrong-answer"
	BadCertificate Symptom = "bad-certificate"
	Garbage        Symptom = "garbage"
	Crash                  = Symptom(external.Crash)
	Hang                   = Symptom(external.Hang)
	Flood                  = Symptom(external.Flood)
	// Contradiction is an accepted certificate whose claim is at odds with
	// another, or with how the graph was built: the checker is unsound, or the
	// generator is wrong.
	Contradiction Symptom = "contradiction"
)

// Recorded reports whether a failure with this symptom comes with what the solver said.
// That is proof enough, while a crash or a hang may be the machine's doing.
func (s Symptom) Recorded() bool { return s != Crash && s != Hang }

// A Class is what failures have in common when they count as the same.
type Class struct {
	Question string  `json:"question"`
	Solver   string  `json:"solver"`
	Symptom  Symptom `json:"symptom"`
	// Kind tells failures with one symptom apart, and names no vertex or edge.
	Kind string `json:"kind,omitempty"`
	// Cause is the exception that ended a program, without what varies in it.
	Cause string `json:"cause,omitempty"`
}

// FromOutside reports whether c is an end by one of the signals that users, job
// engines and the kernel send to stop a process.
func (c Class) FromOutside() bool {
	return slices.Contains([]string{"signal: terminated", "signal: killed", "signal: interrupt", "signal: hangup"}, c.Kind)
}

// A Failure is one solver going wrong on one graph. It shares no memory with
// the solver.
type Failure struct {
	Class
	Traits cases.Traits // of the graph
	Detail string
	Answer []byte // what the solver said, as text
	Log    string // its standard error, or the stack of its panic
	// Earlier holds graphs that a program may have had before, and kept something of.
	Earlier []*graph.Graph
	// Witness, if set, returns a way to see a wrong answer by eye, or nothing.
	Witness func() string
}

var numbers = regexp.MustCompile(`-?\b\d+\b`)

// withoutNumbers turns a message into a kind.
func withoutNumbers(message string) string { return numbers.ReplaceAllString(message, "N") }

// A fault is the error by which a solver's adapter reports a failure.
type fault struct {
	symptom                  Symptom
	kind, cause, detail, log string
	witness                  func() string
}

func (f *fault) Error() string { return f.detail }
