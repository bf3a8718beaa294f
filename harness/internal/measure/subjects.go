package measure

import (
	"slices"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/question"
)

// A Subject is a solver of any question, ready to be measured.
type Subject struct {
	results.Solver
	// Answers is its question. The floor has none.
	Answers *question.Question
	// Reference is set for the first solver of a question, whose proof judges others.
	Reference bool
	// Slow is set for a plain solver that is not meant for large graphs.
	Slow bool
	// Solve makes a fresh solver and calls it once, on a graph from [Subject.Pose].
	Solve func(*graph.Graph) Outcome
}

// Pose returns g as the input of s: with the weights, directions and terminals that its
// question takes, and no others.
func (s Subject) Pose(g *graph.Graph) *graph.Graph {
	if s.Answers == nil {
		return g.Plain()
	}
	return s.Answers.Pose(g)
}

// Questions returns those that have solvers of their own.
func Questions() []*question.Question {
	return slices.DeleteFunc(slices.Clone(question.All), func(q *question.Question) bool { return q.Derived })
}

// Subjects returns the built-in solvers of some questions, by default of
// [Questions], and then the floor: one bare depth-first search, the least that any
// solver must do.
func Subjects(questions ...*question.Question) []Subject {
	if len(questions) == 0 {
		questions = Questions()
	}
	var subjects []Subject
	for _, q := range questions {
		for i, s := range q.Solvers {
			if s.TestOnly {
				continue
			}
			solve := func(g *graph.Graph) Outcome {
				fresh := s.New()
				answer := fresh.Solve(g)
				return Outcome{answer, fresh.Steps()}
			}
			note := results.Solver{SolverID: results.SolverID{Question: q.Bench, Solver: s.Name}, Claim: s.Growth}
			subjects = append(subjects, Subject{Solver: note, Answers: q, Reference: i == 0, Slow: s.Reach > 0, Solve: solve})
		}
	}
	return append(subjects, Subject{
		Solver: results.Solver{SolverID: results.Floor, Claim: results.Linear},
		Solve:  func(g *graph.Graph) Outcome { chain.Floor(g); return Outcome{} },
	})
}
