package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/impl/graphio"
)

// inputFlags are the flags of every command that reads a graph file.
type inputFlags struct {
	options graphio.Options
}

// register adds the flags to cmd.
func (f *inputFlags) register(cmd *cobra.Command) {
	o, flags := &f.options, cmd.Flags()
	flags.StringVar(&o.Format, "from", "", "read the graph as `FORMAT` (default: detected): "+strings.Join(graphio.Formats(), ", "))
	flags.BoolVar(&o.Simple, "simple", false, "merge parallel edges and drop loops")
	flags.BoolVar(&o.KeepLines, "keep-lines", false, "make every line an edge, even if each edge is listed in both directions")
	flags.BoolVar(&o.MergeOpposite, "merge-opposite", false, "make one edge of u->v and v->u, as of a two-way street; other parallel edges stay")
	flags.StringVar(&o.Columns, "columns", "", "edge list: the columns `A,B` of the two ends, by header or by number from 1")
	flags.StringVar(&o.Header, "header", "", "edge list: whether the first row is a header, or the counts of vertices and edges: `yes|no|counts` (default: detected)")
	flags.StringVar(&o.Delimiter, "delimiter", "", "edge list: the `CHARACTER` between fields, or tab or space (default: detected)")
	flags.IntVar(&o.Skip, "skip", 0, "pass over the first `N` lines of the file")
	flags.Var(conditions{&o.Where}, "where", "keep only the entries with `COLUMN=VALUE`, or != < <= > >=; an edge attribute is a column too; may be repeated")
	flags.StringVar(&o.Count, "count", "", "take the number of parallel links from `COLUMN`")
	flags.IntVar(&o.MaxCopies, "max-copies", 0, "keep up to `N` of the parallel edges that a row counts (default: as many as the answer needs)")
	flags.StringVar(&o.Encoding, "encoding", "", "the `NAME` of the text encoding, such as windows-1250 (default: detected)")
	flags.IntVar(&o.MaxVertices, "max-vertices", 0, "accept up to `N` vertices (default: two per edge and 5000000 more)")
	flags.IntVar(&o.MaxExpansion, "max-expansion", 0, "accept compressed input that expands up to `N` times (default 200)")
	completeFrom(cmd, "from", graphio.Formats())
	completeFrom(cmd, "header", []string{"yes", "no", "counts"})
}

// registerNetwork adds the flags that give the graph weights and directions.
func (f *inputFlags) registerNetwork(cmd *cobra.Command) {
	o, flags := &f.options, cmd.Flags()
	flags.StringVar(&o.Weight, "weight", "", "take weights from `COLUMN`: a heading, an edge attribute, a number from 1, or auto")
	flags.BoolVar(&o.Directed, "directed", false, "take each entry as an arc from its first end to its second")
}

// keepCutsBelow makes the default of --max-copies right for a question about cuts of
// fewer than k edges. Such a cut cannot part two vertices that k edges join, so more
// copies than k change no answer.
func (f *inputFlags) keepCutsBelow(k int) {
	f.options = withCopies(f.options, k)
}

// withCopies raises the default of --max-copies, where that is the default of KONECT.
func withCopies(options graphio.Options, copies int) graphio.Options {
	if options.MaxCopies == 0 && options.Count == "" && copies > defaultCopies {
		options.MaxCopies = copies
	}
	return options
}

// defaultCopies is what graphio keeps of the parallel edges that a KONECT row counts.
const defaultCopies = 3

// conditions is the value of --where, which gains a line each time the flag is given.
type conditions struct{ lines *string }

func (c conditions) String() string { return *c.lines }
func (c conditions) Type() string   { return "stringArray" }

func (c conditions) Set(condition string) error {
	*c.lines = strings.Trim(*c.lines+"\n"+condition, "\n")
	return nil
}

// completeFrom has the shell offer the given values for a flag of cmd.
func completeFrom(cmd *cobra.Command, flag string, values []string) {
	// This fails only for a flag that does not exist.
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp))
}
