package judge

import (
	"errors"
	"fmt"

	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// A Referee rules on the answers to one question about one graph. A [Judge] has
// one for each case, and a benchmark, which calls solvers itself, for each graph.
type Referee struct {
	Question *question.Question
	Graph    *graph.Graph
	Known    question.Known // may be nil
	// Right is the first proven answer. Its Proof is nil until there is one.
	Right question.Answer
}

// Rule returns an error if the answer is wrong. If it is a certificate, the
// checker must have accepted that, and the solver must not be called again. If it
// is none, and no earlier answer was, the question's reference gives the proof.
func (r *Referee) Rule(answer question.Answer) error {
	if answer.Proof == nil && r.Right.Proof == nil {
		proven := r.Question.Solvers[0].New().Solve(r.Graph)
		if proven.Refusal != nil {
			return fmt.Errorf("the solver that should judge it declines: %w", proven.Refusal)
		}
		err := check.Certificate(r.Graph, proven.Proof)
		if err == nil {
			err = r.Rule(proven)
		}
		if err != nil {
			return fmt.Errorf("the solver that should judge it fails: %w", err)
		}
	}
	if answer.Proof == nil {
		return r.differs(WrongAnswer, "", answer, r.Right)
	}
	if !r.Question.Answers(answer.Proof) {
		return rejected(fmt.Errorf("the certificate is about %s, and no proof for %s", answer.Proof.Question(), r.Question.Name))
	}
	claimed := r.Question.Claim(r.Graph, answer.Proof)
	if r.Right.Proof != nil {
		return r.differs(Contradiction, "the checker accepts a claim against an earlier proof: ", claimed, r.Right)
	}
	r.Right = claimed
	if built, known := r.Known[r.Question.Name]; known {
		return r.differs(Contradiction, "the checker accepts a claim against the graph's construction: ", claimed, built)
	}
	return nil
}

func (r *Referee) differs(symptom Symptom, preface string, got, right question.Answer) error {
	err := r.Question.Compare(r.Graph, got, right)
	if d, ok := errors.AsType[*question.Difference](err); ok {
		return &fault{symptom: symptom, kind: d.Kind, detail: preface + d.Detail, witness: d.Witness}
	} else if err != nil {
		return &fault{symptom: Garbage, detail: err.Error()}
	}
	return nil
}

func rejected(cause error) error {
	return &fault{symptom: BadCertificate, kind: withoutNumbers(cause.Error()), detail: cause.Error()}
}
