package main

import (
	"fmt"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/testkit/compat"
)

// TestInterfaceIsKept records the commands, their flags, and the names of
// formats and families. The scripts in testdata hold the JSON fields.
func TestInterfaceIsKept(t *testing.T) {
	var lines []string
	for todo := []*cobra.Command{newRoot()}; len(todo) > 0; todo = append(todo[1:], todo[0].Commands()...) {
		path := todo[0].CommandPath()
		lines = append(lines, path)
		todo[0].Flags().VisitAll(func(f *pflag.Flag) {
			lines = append(lines, fmt.Sprintf("%s --%s %s", path, f.Name, f.Value.Type()))
			if f.Shorthand != "" {
				lines = append(lines, fmt.Sprintf("%s -%s is --%s", path, f.Shorthand, f.Name))
			}
		})
	}
	for _, format := range graphio.Formats() {
		lines = append(lines, "format "+format)
	}
	for _, family := range gen.Families() {
		lines = append(lines, "family "+family.Name())
	}
	compat.Check(t, "testdata/interface.txt", lines)
}
