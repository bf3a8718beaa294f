package judge

import (
	"fmt"
	"regexp"
	"runtime"
	"slices"
	"strings"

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

// callers matches the files through which the harness calls a Go solver. Their functions
// cannot be told by name, since a closure that is inlined takes that of the caller.
var callers = regexp.MustCompile(`/harness/(internal/judge/(judge|roster)|solvertest/solvertest)\.go$`)

// panicStack returns the calls that led to the panic which its caller has recovered from,
// without those of the harness and of the runtime.
func panicStack() string {
	const skipped, deepest = 3, 64 // runtime.Callers, this function and its caller
	counters := make([]uintptr, deepest)
	frames := runtime.CallersFrames(counters[:runtime.Callers(skipped, counters)])
	var text strings.Builder
	for more := true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		if callers.MatchString(frame.File) {
			break
		}
		if !strings.HasPrefix(frame.Function, "runtime.") {
			fmt.Fprintf(&text, "%s\n\t%s:%d\n", frame.Function, frame.File, frame.Line)
		}
	}
	return text.String()
}
