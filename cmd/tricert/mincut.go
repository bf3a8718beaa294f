package main

import (
	"github.com/spf13/cobra"

	"github.com/tricert/tricert/internal/question"
)

func mincutCommand() *cobra.Command {
	var (
		f    answerFlags
		impl solverFlag
	)
	cmd := &cobra.Command{
		Use:   "mincut FILE",
		Short: "Find the edge connectivity and a minimum cut, with a proof",
		Long: `Find how many edges must be removed to split the graph in FILE, one set of so
many edges, and the vertices that it cuts off. The certificate also proves that
no fewer edges will do. Weights are ignored, and parallel edges count. FILE may
be - for standard input, and may hold many graphs.`,
		Example: `  tricert mincut network.csv --draw cut.svg
  tricert mincut network.gml --json --cert network.cert
  tricert gen torus --edges 1000 | tricert mincut -`,
		Args: arguments("FILE"),
		RunE: func(cmd *cobra.Command, args []string) error {
			j, err := impl.job(cmd, question.MinCut)
			if err != nil {
				return err
			}
			return f.run(cmd, args[0], j)
		},
	}
	impl.register(cmd, "impl", question.MinCut)
	f.register(cmd)
	return cmd
}
