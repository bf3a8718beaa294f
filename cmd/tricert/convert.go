package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/base/atomicfile"
)

func convertCommand() *cobra.Command {
	var c converter
	cmd := &cobra.Command{
		Use:   "convert FILE [OUT]",
		Short: "Write a graph file in another format",
		Long: `Convert reads FILE ("-" for standard input) as every other command does, and
writes the graph to OUT, or to standard output. Names, labels and coordinates
are kept where the format has room for them. Weights and directions are kept if
--weight and --directed ask for them; a format without room is then refused.

"--to library-checker" shows the numbers by which certificates name vertices
and edges, and with --scaled the whole numbers that they have as weights.`,
		Example: `  tricert convert links.csv links.graphml
  tricert convert roads.gr.gz --to metis
  tricert convert links.gml links.csv --weight capacity`,
		Args: cobra.RangeArgs(1, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 1 {
				return c.run(cmd, args[0], "-")
			}
			return c.run(cmd, args[0], args[1])
		},
	}
	cmd.Flags().StringVar(&c.format, "to", "", "write the graph as `FORMAT`, any that --from takes (default: by the extension of OUT)")
	cmd.Flags().BoolVar(&c.scaled, "scaled", false, "write the graph as certificates have it: vertices by number, and weights scaled to whole numbers")
	completeFrom(cmd, "to", graphio.Formats())
	c.input.register(cmd)
	c.input.registerNetwork(cmd)
	return cmd
}

type converter struct {
	input  inputFlags
	format string
	scaled bool
}

func (c *converter) run(cmd *cobra.Command, path, out string) error {
	c.format = cmp.Or(c.format, graphio.FormatOf(out))
	switch {
	case slices.Contains([]string{".gz", ".bz2", ".zst", ".xz", ".zip"}, strings.ToLower(filepath.Ext(out))):
		return fmt.Errorf("convert does not compress; pipe its output to a compressor to make %s", out)
	case sameFile(path, out):
		return fmt.Errorf("%s is the input, and would lose what the graph does not hold; name another file", out)
	case c.format == "":
		return errors.New("name the output format with --to, or by the extension of OUT")
	}
	if err := graphio.Write(io.Discard, nil, c.format); err != nil { // an unknown format, before the work
		return err
	}
	if out == "-" {
		return c.convert(cmd, path, cmd.OutOrStdout())
	}
	if err := atomicfile.Check(out); err != nil {
		return err
	}
	return atomicfile.Write(out, func(w io.Writer) error { return c.convert(cmd, path, w) })
}

// convert writes the graphs of the file at path to w.
func (c *converter) convert(cmd *cobra.Command, path string, w io.Writer) error {
	buffered := bufio.NewWriterSize(w, 64<<10)
	write := func(in *graphio.Input) error {
		if !c.scaled {
			return in.Write(buffered, c.format)
		}
		if decimals := in.Scale().Decimals; decimals != 0 {
			cmd.PrintErrf("note: %s: the weights were multiplied by 1e%d\n", nameOf(path), decimals)
		}
		return graphio.Write(buffered, in.Graph, c.format)
	}
	if graphio.HoldsMany(c.format) {
		err := c.input.readEach(cmd, path, write)
		return cmp.Or(err, buffered.Flush())
	}
	in, err := c.input.readOne(cmd, path)
	if err == nil {
		err = write(in)
	}
	return cmp.Or(err, buffered.Flush())
}
