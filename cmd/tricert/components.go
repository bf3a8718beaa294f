package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/show/printer"
)

const libraryChecker = "library-checker"

func componentsCommand() *cobra.Command {
	var (
		f          answerFlags
		method, to string
	)
	cmd := &cobra.Command{
		Use:   "components FILE",
		Short: "Find the 3-edge-connected components, the bridges and all 2-cuts, with a proof",
		Long: `Find the parts of the graph in FILE that no two edges can split, the edges that
split it alone (bridges), and the groups of edges of which any two split it. The
summary lists first what cuts off the most vertices; --json lists everything.
FILE may be - for standard input, and may hold many graphs.`,
		Example: `  tricert components network.csv --draw network.svg
  tricert components network.gml --json --cert network.cert
  tricert gen cactus --edges 1000 | tricert components - --to library-checker`,
		Args: arguments("FILE"),
		RunE: func(cmd *cobra.Command, args []string) error {
			solver, err := question.Components.Prover(method)
			if err != nil {
				return fmt.Errorf("--method: %w", err)
			}
			j := job{solver: solver, source: "the " + solver.Name + " method"}
			if to == libraryChecker {
				j.form = (*printer.Printer).LibraryChecker
			} else if to != "" {
				return fmt.Errorf("--to takes %s, not %q", libraryChecker, to)
			}
			return f.run(cmd, args[0], j)
		},
	}
	cmd.Flags().StringVar(&method, "method", question.Components.Solvers[0].Name, "the method, by `NAME`: "+strings.Join(question.Components.Provers(), ", "))
	cmd.Flags().StringVar(&to, "to", "", "print only the components, by vertex number, in the `FORMAT` "+libraryChecker)
	f.register(cmd)
	cmd.MarkFlagsMutuallyExclusive("to", "json")
	completeFrom(cmd, "method", question.Components.Provers())
	completeFrom(cmd, "to", []string{libraryChecker})
	return cmd
}
