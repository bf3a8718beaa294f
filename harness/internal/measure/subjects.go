package measure

import (
	"slices"

	"github.com/tricert/tricert/impl"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/solvers"
)

// A Subject is a solver of any question, ready to be measured.
type Subject struct {
	results.Solver
	// Solve makes a fresh solver and calls it once.
	Solve func(*graph.Graph) Outcome
}

// Subjects returns every built-in solver, by question, and then the floor.
func Subjects() []Subject {
	floor := Subject{
		results.Solver{SolverID: results.SolverID{Question: results.Floor, Solver: "floor"}, Claim: results.Linear},
		func(g *graph.Graph) Outcome { chain.Floor(g); return Outcome{} },
	}
	return slices.Concat(
		adapt(results.Edge, solvers.Edge, func(s impl.Certifier, g *graph.Graph) Outcome {
			return Outcome{Certificate: s.Certify(g)}
		}),
		adapt(results.Components, solvers.Components, func(s impl.ComponentCertifier, g *graph.Graph) Outcome {
			return Outcome{Certificate: s.Components(g)}
		}),
		adapt(results.Components, solvers.Partitions, func(s impl.Partitioner, g *graph.Graph) Outcome {
			return Outcome{Labels: s.Partition(g)}
		}),
		adapt(results.Vertex, solvers.Vertex, func(s impl.VertexCertifier, g *graph.Graph) Outcome {
			return Outcome{Certificate: s.CertifyVertex(g)}
		}),
		adapt(results.SPQR, solvers.SPQR, func(s impl.SPQRCertifier, g *graph.Graph) Outcome {
			return Outcome{Certificate: s.SPQR(g)}
		}),
		[]Subject{floor},
	)
}

// Prover returns the default solver of q, which gives certificates.
func Prover(q results.Question) Subject {
	all := Subjects()
	return all[slices.IndexFunc(all, func(s Subject) bool { return s.Question == q })]
}

func adapt[S any](q results.Question, list solvers.List[S], call func(S, *graph.Graph) Outcome) []Subject {
	subjects := make([]Subject, len(list))
	for i, entry := range list {
		subjects[i].Solver = results.Solver{SolverID: results.SolverID{Question: q, Solver: entry.Name}, Claim: results.Growth(entry.Growth)}
		if q == results.SPQR && entry.Growth == solvers.Quadratic {
			subjects[i].Claim = results.Cubic // it tries every pair of vertices
		}
		subjects[i].Solve = func(g *graph.Graph) Outcome {
			solver := entry.New()
			outcome := call(solver, g)
			if counter, ok := any(solver).(impl.StepCounter); ok {
				outcome.Steps = counter.Steps()
			}
			return outcome
		}
	}
	return subjects
}
