package main

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/memlimit"
)

// Rough peaks of memory, for telling a user how much a graph needs.
const (
	bytesPerFileByte = 5
	bytesPerElement  = 50 // a vertex or an edge
)

// forLargeGraphs has a command say so in one line if memory runs out. Its first
// argument, if that is a file, is the graph.
func forLargeGraphs(command func() *cobra.Command) func() *cobra.Command {
	return func() *cobra.Command {
		cmd := command()
		cmd.PreRunE = func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return nil
			}
			if err := memlimit.Guard(expectedMemory(cmd, args[0])); err != nil {
				return fmt.Errorf("%s: %w", nameOf(args[0]), err)
			}
			return nil
		}
		return cmd
	}
}

// unboundingFlags let the memory of a job be out of all proportion to its file.
var unboundingFlags = []string{"max-vertices", "max-expansion", "max-copies", "count"}

// expectedMemory returns about how many bytes cmd needs for the file at path, or 0 if
// there is no telling.
func expectedMemory(cmd *cobra.Command, path string) int64 {
	if edges, err := cmd.Flags().GetInt("edges"); err == nil { // the graph is generated
		return bytesPerElement * int64(min(edges, graph.MaxEdges))
	}
	info, err := statInput(path)
	if err != nil || !info.Mode().IsRegular() || slices.ContainsFunc(unboundingFlags, cmd.Flags().Changed) {
		return 0
	}
	return bytesPerFileByte * info.Size()
}
