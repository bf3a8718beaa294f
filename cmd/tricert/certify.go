package main

import (
	"errors"
	"fmt"
	"io"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/question"
)

type certifyFlags struct {
	answerFlags
	impl    solverFlag
	expect  string
	explain bool
	vertex  bool
}

func certifyCommand() *cobra.Command {
	var f certifyFlags
	cmd := &cobra.Command{
		Use:   "certify FILE",
		Short: "Decide whether a graph is 3-edge-, 3-vertex- or k-connected, with a proof",
		Long: `Decide whether the graph in FILE stays connected when any two edges are removed.
A yes comes with a construction of the graph, a no with a cut, and the checker
accepts either before it is shown. FILE may be - for standard input, and may
hold many graphs.

With --k K, decide whether it stays connected when any K-1 edges are removed.
With --vertex, decide whether it has more than K vertices and stays connected
when any K-1 of them are removed. A no then names such vertices.`,
		Example: `  tricert certify network.csv
  tricert certify network.csv --expect yes --cert network.cert
  tricert certify network.csv --k 4
  tricert certify network.csv --vertex
  nauty-geng 8 | tricert certify --json -`,
		Args: arguments("FILE"),
		RunE: func(cmd *cobra.Command, args []string) error { return f.certify(cmd, args[0]) },
	}
	f.impl.register(cmd, "impl", question.Edge)
	cmd.Flags().BoolVar(&f.vertex, "vertex", false, "ask about vertices, not edges; the solvers are "+solverNames(question.Vertex))
	cmd.Flags().StringVar(&f.expect, "expect", "", "exit with status 1 unless every answer is this one, `yes|no`")
	cmd.Flags().BoolVar(&f.explain, "explain", false, "tell the search, the chains and the proof of a small graph in words")
	f.register(cmd)
	completeFrom(cmd, "expect", []string{"yes", "no"})
	return cmd
}

func (f *certifyFlags) certify(cmd *cobra.Command, path string) error {
	if f.expect != "" && f.expect != "yes" && f.expect != "no" {
		return fmt.Errorf("--expect takes yes or no, not %q", f.expect)
	}
	q := question.Edge
	if f.explain && (f.impl.k != 3 || f.vertex || f.json) {
		return errors.New("--explain tells the paper's proof of 3-edge-connectivity in words, so it cannot go with --vertex, --json or another --k")
	}
	if f.vertex {
		q = question.Vertex
	} else {
		f.input.keepCutsBelow(f.impl.k)
	}
	j, err := f.impl.job(cmd, q)
	if err != nil {
		return err
	}
	if f.explain {
		j.after = append(j.after, explainAnswer)
	}
	var unexpected atomic.Int64
	if f.expect != "" {
		j.after = append(j.after, func(_ io.Writer, _ *graphio.Input, c cert.Certificate) error {
			if d, ok := c.(cert.Decision); !ok || d.Answer() != (f.expect == "yes") {
				unexpected.Add(1)
			}
			return nil
		})
	}
	if err := f.run(cmd, path, j); err != nil {
		return err
	}
	switch n := unexpected.Load(); n {
	case 0:
		return nil
	case 1:
		return findingf("the answer for 1 graph is not the expected %s", f.expect)
	default:
		return findingf("the answer for %d graphs is not the expected %s", n, f.expect)
	}
}
