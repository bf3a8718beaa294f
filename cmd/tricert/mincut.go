package main

import (
	"errors"
	"math"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/shell"
	"github.com/tricert/tricert/internal/question"
)

type mincutFlags struct {
	answerFlags
	impl      solverFlag
	terminals terminalFlags
	vertex    bool
}

func mincutCommand() *cobra.Command {
	var f mincutFlags
	cmd := &cobra.Command{
		Use:   "mincut FILE",
		Short: "Find a minimum cut of edges, capacities or vertices, with a proof",
		Long: `Find the fewest edges that must be removed to split the graph in FILE, and the
vertices that they cut off. The certificate also proves that no fewer will do.
Parallel edges count. FILE may be - for standard input, and may hold many graphs.

With --weight, find the cut of the least weight or capacity instead.
With --directed, each entry of the file is an arc, and counts one way only.
With --vertex, remove vertices instead of edges.
With --source and --sink, part those vertices from each other, and show the
maximum flow or the disjoint routes between them.`,
		Example: `  tricert mincut network.csv --draw cut.svg
  tricert mincut network.csv --weight capacity --json --cert network.cert
  tricert mincut network.csv --weight capacity --source Alder --sink Larch --edge-table flow.csv
  tricert mincut network.csv --vertex`,
		Args: arguments("FILE"),
		RunE: func(cmd *cobra.Command, args []string) error { return f.mincut(cmd, args[0]) },
	}
	f.input.registerNetwork(cmd)
	f.terminals.register(cmd)
	cmd.Flags().BoolVar(&f.vertex, "vertex", false, "find the fewest vertices that split the graph, not edges")
	f.impl.register(cmd, "impl", question.MinCut)
	cmd.Flag("impl").Usage += "; with --vertex: " + solverNames(question.VertexMinCut) +
		"; with other flags above: " + solverNames(question.MaxFlow)
	f.register(cmd)
	return cmd
}

func (f *mincutFlags) mincut(cmd *cobra.Command, path string) error {
	q, err := f.question()
	if err != nil {
		return err
	}
	j, err := f.impl.job(cmd, q)
	if err != nil {
		return err
	}
	if q.Input.Terminals {
		j.pose = f.terminals.attach
	}
	if !f.vertex {
		f.input.keepCutsBelow(math.MaxInt)
		j.notes = notesOnIgnored
	}
	return f.run(cmd, path, j)
}

// question returns the question that the flags ask.
func (f *mincutFlags) question() (*question.Question, error) {
	betweenPlaces, err := f.terminals.given()
	isNetwork := f.input.options.Weight != "" || f.input.options.Directed
	switch {
	case err != nil:
		return nil, err
	case f.vertex && isNetwork:
		return nil, errors.New("--vertex counts the vertices of an undirected graph, so it cannot go with --weight or --directed")
	case f.vertex && betweenPlaces:
		return question.TerminalSeparator, nil
	case f.vertex:
		return question.VertexMinCut, nil
	case betweenPlaces: // its solvers take any weights and directions, or none
		return question.MaxFlow, nil
	case isNetwork:
		return question.WeightedMinCut, nil
	}
	return question.MinCut, nil
}

// notesOnIgnored names what the file says that would change a minimum cut, with the
// flag that uses it.
func notesOnIgnored(in *graphio.Input) (notes []string) {
	fields := in.Fields()
	if len(fields.Weights) > 0 {
		notes = append(notes, "each edge counts as 1, whatever numbers the file gives it; if some are capacities, name them, as in --weight "+
			shell.Quote(english.Visible(fields.Weights[0])))
	}
	if fields.Directions {
		notes = append(notes, "the file gives directions, and each edge was taken to run both ways; pass --directed to heed them")
	}
	return notes
}
