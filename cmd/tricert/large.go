package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/internal/base/memlimit"
)

// Rough peaks of memory, for telling a user how much a graph needs.
const (
	bytesPerFileByte = 5
	bytesPerElement  = 50 // a vertex or an edge
)

// forLargeGraphs has a command say so in one line if memory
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
			return nil
		}
		return cmd
	}
}

// fileSize returns 0 for what is not a regular file.
func fileSize(path string) int64 {
	info, err := statInput(path)
	if err != nil || !info.Mode().IsRegular() {
		return 0
	}
	return info.Size()
}
