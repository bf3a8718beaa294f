package main

import (
	"cmp"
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

// progress is nil unless standard error is a terminal.
var progress *status.Line

// Rough peaks of memory, for telling a user how much a graph needs.
const (
	bytesPerFileByte = 5
	bytesPerElement  = 50 // a vertex or an edge
)

// forLargeGraphs has a command show progress, and say so in one line if memory
// runs out. Its first argument, if that is a file, is the graph.
func forLargeGraphs(command func() *cobra.Command) func() *cobra.Command {
	return func() *cobra.Command {
		cmd := command()
		cmd.PreRunE = func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return nil
			}
			if err := memlimit.Guard(bytesPerFileByte * fileSize(args[0])); err != nil {
				return fmt.Errorf("%s: %w", nameOf(args[0]), err)
			}
			if width, _, err := term.GetSize(int(os.Stderr.Fd())); err == nil {
				progress = status.Start(os.Stderr, cmp.Or(width, 80))
				cmd.SetErr(progress.Beside(os.Stderr))
				if term.IsTerminal(int(os.Stdout.Fd())) {
					cmd.SetOut(progress.Beside(os.Stdout))
				}
			}
			return nil
		}
		return cmd
	}
}

// fileSize returns 0 for what is not a regular file.
func fileSize(path string) int64 {
	info, err := os.Stat(path)
	if path == "-" {
		info, err = os.Stdin.Stat()
	}
	if err != nil || !info.Mode().IsRegular() {
		return 0
	}
	return info.Size()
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
	if size(g) < 1<<16 {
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
