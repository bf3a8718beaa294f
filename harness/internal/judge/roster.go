package judge

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/forge"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// CheckerName is the name of the solver that stands for the checker.
const CheckerName = "checker"

// forgerReach is the greatest size at which forging takes milliseconds.
const forgerReach = 40

// GoSolver returns the solver whose instances are made by start.
func GoSolver(q *question.Question, name string, start func() func(*graph.Graph) question.Answer) Solver {
	return Solver{Question: q, Name: name, Start: func() (Instance, error) {
		solve := start()
		return Instance{Solve: func(_ context.Context, g *graph.Graph) (Answer, error) { return Answer{Answer: solve(g)}, nil }}, nil
	}}
}

func upTo(size int) func(*graph.Graph) bool {
	return func(g *graph.Graph) bool { return size == 0 || cases.Size(g) <= size }
}

// Builtin returns tricert's own solvers of q. The first is the reference, and the
// last stands for the checker.
func Builtin(q *question.Question) (all []Solver) {
	for _, s := range q.Solvers {
		solver := GoSolver(q, s.Name, func() func(*graph.Graph) question.Answer { return s.New().Solve })
		solver.Takes = upTo(s.Reach)
		all = append(all, solver)
	}
	return append(all, checkerOf(q))
}

func checkerOf(q *question.Question) Solver {
	return Solver{Question: q, Name: CheckerName, Takes: upTo(forgerReach), Start: func() (Instance, error) {
		prove := func(g *graph.Graph) cert.Certificate {
			defer func() { _ = recover() }()                 // the solver's failure, to be found under its own name
			return q.Solvers[0].New().Solve(q.Pose(g)).Proof // anew, since the forger holds on to several
		}
		return Instance{Forge: func(g *graph.Graph, offer func(cert.Certificate)) {
			forge.Certificates(g, q.Proof, cases.Hash(0, g), prove, offer)
		}}, nil
	}}
}

// Roster returns the built-in solvers with the given names, or all, that answer
// the given questions. Each question's reference is always there.
func Roster(questions []*question.Question, names []string, all bool) ([]Solver, error) {
	var roster []Solver
	var known []string
	for _, q := range questions {
		for i, s := range Builtin(q) {
			if !slices.Contains(known, s.Name) {
				known = append(known, s.Name)
			}
			isReference := i == 0
			if isReference || all || slices.Contains(names, s.Name) {
				roster = append(roster, s)
			}
		}
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			return nil, fmt.Errorf("no solver of these questions is called %q; choose from %s", name, strings.Join(known, ", "))
		}
	}
	return roster, nil
}
