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
	var input inputFlags
	var to string
	cmd := &cobra.Command{
		Use:   "convert FILE [OUT]",
		Short: "Write a graph file in another format",
		Long: `Convert reads FILE ("-" for standard input) as every other command does, and
writes the graph to OUT, or to standard output. Names, labels and coordinates
are kept where the format has room for them. Weights and directions are not.

"--to library-checker" shows the numbers by which certificates name vertices
and edges.`,
		Example: `  tricert convert links.csv links.graphml
  tricert convert roads.gr.gz --to metis`,
		Args: cobra.RangeArgs(1, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			out := "-"
			if len(args) == 2 {
				out = args[1]
			}
			format := cmp.Or(to, graphio.FormatOf(out))
			switch {
			case slices.Contains([]string{".gz", ".bz2", ".zst", ".xz", ".zip"}, strings.ToLower(filepath.Ext(out))):
				return fmt.Errorf("convert does not compress; pipe its output to a compressor to make %s", out)
			case sameFile(args[0], out):
				return fmt.Errorf("%s is the input, and would lose what the graph does not hold; name another file", out)
			case format == "":
				return errors.New("name the output format with --to, or by the extension of OUT")
			}
			if err := graphio.Write(io.Discard, nil, format); err != nil {
				return err
			}
			write := func(w io.Writer) error { return convert(cmd, &input, args[0], w, format) }
			if out == "-" {
				return write(cmd.OutOrStdout())
			}
			if err := atomicfile.Check(out); err != nil {
				return err
			}
			return atomicfile.Write(out, write)
		},
	}
	cmd.Flags().StringVar(&to, "to", "", "write the graph as `FORMAT`, any that --from takes (default: by the extension of OUT)")
	completeFrom(cmd, "to", graphio.Formats())
	input.register(cmd)
	return cmd
}

// convert writes the graphs of the file at path to w.
func convert(cmd *cobra.Command, input *inputFlags, path string, w io.Writer, format string) error {
	buffered := bufio.NewWriterSize(w, 64<<10)
	write := func(in *graphio.Input) error { return in.Write(buffered, format) }
	if graphio.HoldsMany(format) {
		err := input.readEach(cmd, path, write)
		return cmp.Or(err, buffered.Flush())
	}
	in, err := input.readOne(cmd, path)
	if err == nil {
		err = write(in)
	}
	return cmp.Or(err, buffered.Flush())
}
