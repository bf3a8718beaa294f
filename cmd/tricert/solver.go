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
	usage := "the solver, by `NAME`: " + strings.Join(q.Provers(), ", ")
	if other, err := q.At(q.K + 1); err == nil {
		cmd.Flags().IntVar(&f.k, "k", q.K, "ask about `K`-edge-connectivity, for any K from 1")
		usage += "; with another --k: " + strings.Join(other.Provers(), ", ")
	}
	cmd.Flags().StringVar(&f.name, flag, q.Solvers[0].Name, usage)
	completeFrom(cmd, flag, q.Provers())
}

// job returns the job of the chosen solver on q, at the chosen k.
func (f *solverFlag) job(cmd *cobra.Command, q *question.Question) (j job, err error) {
	if cmd.Flags().Changed("k") && f.k != 3 {
		if q, err = q.At(f.k); err != nil {
			return j, fmt.Errorf("--k: %w", err)
		}
	}
	if j.solver = q.Solvers[0]; cmd.Flags().Changed(f.flag) {
		if j.solver, err = q.Prover(f.name); err != nil {
			return j, fmt.Errorf("--%s: %w", f.flag, err)
		}
	}
	j.source = j.solver.Name
	return j, nil
}
