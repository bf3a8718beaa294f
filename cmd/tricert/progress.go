package main

import (
	"fmt"
	"os"
	"sync/atomic"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/memlimit"
	"github.com/tricert/tricert/internal/base/status"
)

// progress is the line on which any command says what it is doing. It is nil, and
// shows nothing, unless standard error is a terminal.
var progress *status.Line

// startProgress sets up the line, and has what the commands print move it out of
// the way.
func startProgress(root *cobra.Command) {
	progress = status.OnTerminal(os.Stderr)
	if progress == nil {
		return
	}
	root.SetErr(progress.Beside(os.Stderr))
	if term.IsTerminal(int(os.Stdout.Fd())) {
		root.SetOut(progress.Beside(os.Stdout))
	}
}

// showReading has the progress line follow a reader.
func showReading(reader *graphio.Reader) {
	progress.Begin(func() string {
		switch read, size := reader.Progress(); {
		case size == 0:
			return fmt.Sprintf("%s MB read", english.Number(int(read/1e6)))
		case read < size:
			return fmt.Sprintf("reading, %d%%", 100*read/size)
		}
		return "the file is read"
	})
}

func size(g *graph.Graph) int { return g.NumVertices() + g.NumEdges() }

// showWork names a stage of the work on g, unless g is too small for it to last.
// If percent is set and holds a positive number, that is shown too.
func showWork(stage string, g *graph.Graph, percent *atomic.Int32) (end func()) {
	const instant = 1 << 16 // vertices and edges, which take milliseconds
	if size(g) < instant {
		return func() {}
	}
	memlimit.Expect(bytesPerElement * int64(size(g)))
	stage = fmt.Sprintf("%s, %s", stage, english.Count(g.NumEdges(), "edge"))
	return progress.Begin(func() string {
		if percent != nil && percent.Load() > 0 {
			return fmt.Sprintf("%s, %d%%", stage, percent.Load())
		}
		return stage
	})
}
