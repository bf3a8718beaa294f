package main

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/base/atomicfile"
	"github.com/tricert/tricert/internal/show/draw"
	"github.com/tricert/tricert/internal/show/printer"
)

// exportFlags name the files that show the answer about a single graph.
type exportFlags struct {
	draw, edgeTable, vertexTable string
}

func (f *exportFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.draw, "draw", "", "draw the answer in `FILE`: .svg, or .dot for Graphviz")
	_ = cmd.MarkFlagFilename("draw", "svg", "dot", "gv") // fails only for a flag that does not exist
	cmd.Flags().StringVar(&f.edgeTable, "edge-table", "", "write the answer for each row or edge of the graph's file, in its order, as CSV to `FILE`")
	cmd.Flags().StringVar(&f.vertexTable, "vertex-table", "", "write the answer for each vertex as CSV to `FILE`")
}

// An export is one of those files, with the way to write it.
type export struct {
	output
	write func(in *graphio.Input, c cert.Certificate) error
}

// exports returns the files that were asked for, about the graph at graphPath.
func (f *exportFlags) exports(graphPath string) (all []export, err error) {
	if f.draw != "" {
		if err := draw.CheckPath(f.draw); err != nil {
			return nil, fmt.Errorf("--draw: %w", err)
		}
		all = append(all, export{output{"--draw", f.draw}, func(in *graphio.Input, c cert.Certificate) error {
			return printer.Paint(newPicture(graphPath, in), c).Save(f.draw)
		}})
	}
	if f.edgeTable != "" {
		all = append(all, tableExport(output{"--edge-table", f.edgeTable}, printer.EdgeTable))
	}
	if f.vertexTable != "" {
		all = append(all, tableExport(output{"--vertex-table", f.vertexTable}, printer.VertexTable))
	}
	return all, nil
}

func tableExport(to output, table func(io.Writer, *graphio.Input, cert.Certificate) error) export {
	return export{to, func(in *graphio.Input, c cert.Certificate) error {
		return atomicfile.Write(to.path, func(w io.Writer) error { return table(w, in, c) })
	}}
}

func newPicture(graphPath string, in *graphio.Input) *draw.Picture {
	name := ""
	if graphPath != "-" {
		name = filepath.Base(graphPath)
	}
	picture := draw.New(name, in.Graph)
	picture.Label = func(v int32) string { return cmp.Or(in.Label(v), in.Name(v)) }
	picture.Position = in.Position
	picture.Amount = in.Scale().Format
	return picture
}

// exportAfter has j keep its answer, and returns a function that writes the exports
// once the job has ended. The answer is still valid then, because its solver has seen
// no other graph.
func exportAfter(j *job, exports []export) (finish func() error) {
	if len(exports) == 0 {
		return func() error { return nil }
	}
	type answer struct {
		in *graphio.Input
		c  cert.Certificate
	}
	var kept atomic.Pointer[answer]
	j.after = append(j.after, func(_ io.Writer, in *graphio.Input, c cert.Certificate) error {
		if !kept.CompareAndSwap(nil, &answer{in, c}) {
			return fmt.Errorf("%s shows one graph, and the input has more", exports[0].flag)
		}
		return nil
	})
	return func() error {
		a := kept.Load()
		if a == nil {
			return fmt.Errorf("%s shows one graph, and the input has none", exports[0].flag)
		}
		for _, e := range exports {
			if err := e.write(a.in, a.c); err != nil {
				return err
			}
		}
		return nil
	}
}
