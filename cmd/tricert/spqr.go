package main

import (
	"github.com/spf13/cobra"

	"github.com/tricert/tricert/internal/question"
)

func spqrCommand() *cobra.Command {
	var f answerFlags
	cmd := &cobra.Command{
		Use:   "spqr FILE",
		Short: "Find the blocks, cut vertices, separation pairs and SPQR trees, with a proof",
		Long: `Find the vertices that split the graph in FILE alone (cut vertices), the pairs
of vertices that split one of its blocks, and the rigid parts that no two
vertices can split. The summary lists first what cuts off the most vertices;
--json lists everything, with the SPQR tree of each block. FILE may be - for
standard input, and may hold many graphs.`,
		Example: `  tricert spqr network.csv
  tricert spqr network.gml --json --cert network.cert
  tricert gen glued-rigid --edges 1000 | tricert spqr -`,
		Args: arguments("FILE"),
		RunE: func(cmd *cobra.Command, args []string) error {
			solver := question.SPQR.Solvers[0]
			return f.run(cmd, args[0], job{solver: solver, source: solver.Name})
		},
	}
	f.register(cmd)
	return cmd
}
