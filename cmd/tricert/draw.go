package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/show/draw"
)

// A drawFlag is the file named by --draw, or empty.
type drawFlag string

// register adds the flag to cmd.
func (f *drawFlag) register(cmd *cobra.Command) {
	cmd.Flags().Var(f, "draw", "draw the answer in `FILE`: .svg, or .dot for Graphviz")
	_ = cmd.MarkFlagFilename("draw", "svg", "dot", "gv") // fails only for a flag that does not exist
}

// Set refuses a name that gives no format, before any work is done.
func (f *drawFlag) Set(path string) error {
	*f = drawFlag(path)
	return draw.CheckPath(path)
}

func (f *drawFlag) String() string { return string(*f) }

func (*drawFlag) Type() string { return "string" }

// attach has j keep its answer, and returns a function that draws it once the
// job has ended. The answer is still valid then, because its solver has seen no
// other graph.
func (f *drawFlag) attach(j *job, graphPath, certPath string) (finish func() error, err error) {
	path := string(*f)
	switch {
	case path == "":
		return func() error { return nil }, nil
	case sameFile(path, graphPath):
		return nil, fmt.Errorf("--draw %s would overwrite the graph", path)
	case filepath.Clean(path) == filepath.Clean(certPath) || sameFile(path, certPath):
		return nil, fmt.Errorf("--draw and --cert both name %s", path)
	}
	var picture atomic.Pointer[draw.Picture]
	j.after = append(j.after, func(_ io.Writer, in *graphio.Input, c cert.Certificate) error {
		p := &draw.Picture{Graph: in.Graph, Certificate: c, Position: in.Position}
		p.Label = func(v int32) string { return cmp.Or(in.Label(v), in.Name(v)) }
		if graphPath != "-" {
			p.Title = filepath.Base(graphPath)
		}
		if !picture.CompareAndSwap(nil, p) {
			return errors.New("--draw draws one graph, and the input has more")
		}
		return nil
	})
	return func() error {
		if picture.Load() == nil {
			return errors.New("--draw draws one graph, and the input has none")
		}
		return draw.File(path, *picture.Load())
	}, nil
}
