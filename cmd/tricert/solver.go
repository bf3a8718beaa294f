package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/internal/question"
)

// A solverFlag names one of the solvers that prove their answers to a question.
// If the question has a k, it comes with --k.
type solverFlag struct {
	flag, name string
	k          int
}

func (f *solverFlag) register(cmd *cobra.Command, flag string, q *question.Question) {
	f.flag = flag
	if q.HasK() {
		cmd.Flags().IntVar(&f.k, "k", q.K, "ask about `K`-connectivity, for any K from 1")
	}
	cmd.Flags().StringVar(&f.name, flag, q.Solvers[0].Name, "the solver, by `NAME`: "+solverNames(q))
	completeFrom(cmd, flag, q.Provers())
}

// solverNames lists the solvers that a flag may name for q, at any k.
func solverNames(q *question.Question) string {
	names := strings.Join(q.Provers(), ", ")
	if other, err := q.At(q.K + 1); err == nil {
		names += "; with another --k: " + strings.Join(other.Provers(), ", ")
	}
	return names
}

// job returns the job of the chosen solver on q, at the chosen k.
func (f *solverFlag) job(cmd *cobra.Command, q *question.Question) (job, error) {
	var err error
	if q.HasK() {
		q, err = q.At(f.k)
		if err != nil {
			return job{}, fmt.Errorf("--k: %w", err)
		}
	}
	solver := q.Solvers[0]
	if cmd.Flags().Changed(f.flag) {
		solver, err = q.Prover(f.name)
		if err != nil {
			return job{}, fmt.Errorf("--%s: %w", f.flag, err)
		}
	}
	return job{solver: solver, source: solver.Name}, nil
}
