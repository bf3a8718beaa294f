package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/show/printer"
)

const libraryChecker = "library-checker"

func componentsCommand() *cobra.Command {
	var (
		f      answerFlags
		method solverFlag
		to     string
	)
	cmd := &cobra.Command{
		Use:   "components FILE",
		Short: "Find the 3- or k-edge-connected components and the cuts between them, with a proof",
		Long: `Find the parts of the graph in FILE that no two edges can split, the edges that
split it alone (bridges), and the groups of edges of which any two split it. The
summary lists first what cuts off the most vertices; --json lists everything.
FILE may be - for standard input, and may hold many graphs.

With --k K, find the parts that fewer than K edges cannot split, and small cuts
that part them.`,
		Example: `  tricert components network.csv --draw network.svg
  tricert components network.gml --json --cert network.cert
  tricert components network.csv --k 4
  tricert gen cactus --edges 1000 | tricert components - --to library-checker`,
		Args: arguments("FILE"),
		RunE: func(cmd *cobra.Command, args []string) error {
			j, err := method.job(cmd, question.Components)
			if err != nil {
				return err
			}
			f.input.keepCutsBelow(method.k)
			j.source = "the " + j.source + " method"
			switch {
			case to == "":
			case to != libraryChecker:
				return fmt.Errorf("--to takes %s, not %q", libraryChecker, to)
			case f.json:
				return errors.New("--to and --json each say how to print the answer; give one of them")
			default:
				j.form = (*printer.Printer).LibraryChecker
			}
			return f.run(cmd, args[0], j)
		},
	}
	method.register(cmd, "method", question.Components)
	cmd.Flags().StringVar(&to, "to", "", "print only the components, by vertex number, in the `FORMAT` "+libraryChecker)
	f.register(cmd)
	completeFrom(cmd, "to", []string{libraryChecker})
	return cmd
}
