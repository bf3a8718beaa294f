package question

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/tricert/tricert/impl"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
)

// A Solver is one of tricert's own ways to answer a question.
type Solver struct {
	Name   string
	Growth results.Growth // of its time in the worst case, by theory
	// Proves is set if its answers are certificates.
	Proves bool
	// Reach, if set, is the most vertices or edges on which it takes milliseconds.
	// Tests give it no larger graph.
	Reach int
	// TestOnly is set for a second opinion that is not measured, and that no command offers.
	TestOnly bool
	// New returns an instance for one goroutine.
	New func() Instance
}

// An Instance is a solver with its buffers.
type Instance struct {
	// Solve returns an answer that is valid until the next call.
	Solve func(*graph.Graph) Answer
	// StepCounter is the solver itself.
	impl.StepCounter
}

// OnProgress has a solver that can take long tell report how far it has come.
// Such a solver has a field Progress of that type.
func (in Instance) OnProgress(report func(done, total int)) {
	if field := reflect.ValueOf(in.StepCounter).Elem().FieldByName("Progress"); field.IsValid() {
		field.Set(reflect.ValueOf(report))
	}
}

// Certified returns the answer that is the certificate c. No certificate at all
// becomes a nil pointer, which the checker rejects; left as it is, it would pass
// for a plain no.
func Certified(c cert.Certificate) Answer {
	if c == nil {
		c = (*cert.Cut)(nil)
	}
	return Answer{Proof: c}
}

// counting is a pointer to a solver of type S whose zero value is ready for use.
type counting[S any] interface {
	*S
	impl.StepCounter
}

// plain returns the solver that answers by calling solve.
func plain[S any, P counting[S]](name string, growth results.Growth, solve func(P, *graph.Graph) Answer) Solver {
	return Solver{Name: name, Growth: growth, New: func() Instance {
		s := P(new(S))
		return Instance{func(g *graph.Graph) Answer { return solve(s, g) }, s}
	}}
}

// prover returns the solver whose certificates come from a method.
func prover[S any, P counting[S], C cert.Certificate](name string, growth results.Growth, method func(P, *graph.Graph) C) Solver {
	s := plain(name, growth, func(s P, g *graph.Graph) Answer { return Certified(method(s, g)) })
	s.Proves = true
	return s
}

// fallible is like prover, for a method whose error is a refusal.
func fallible[S any, P counting[S], C cert.Certificate](name string, growth results.Growth, method func(P, *graph.Graph) (C, error)) Solver {
	s := plain(name, growth, func(s P, g *graph.Graph) Answer {
		c, err := method(s, g)
		if err != nil {
			return Answer{Refusal: err}
		}
		return Certified(c)
	})
	s.Proves = true
	return s
}

func (s Solver) upTo(reach int) Solver {
	s.Reach = reach
	return s
}

func (s Solver) testOnly() Solver {
	s.TestOnly = true
	return s
}

// Provers returns the names of the solvers that give certificates.
func (q *Question) Provers() (names []string) {
	for _, s := range q.Solvers {
		if s.Proves && !s.TestOnly {
			names = append(names, s.Name)
		}
	}
	return names
}

// Prover returns the one of them with the given name.
func (q *Question) Prover(name string) (Solver, error) {
	if i := slices.IndexFunc(q.Solvers, func(s Solver) bool { return s.Proves && !s.TestOnly && s.Name == name }); i >= 0 {
		return q.Solvers[i], nil
	}
	return Solver{}, fmt.Errorf("no solver %q for %s; choose from %s", name, q.Title, strings.Join(q.Provers(), ", "))
}
