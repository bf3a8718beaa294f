package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
)

// arguments accepts exactly the named arguments.
func arguments(names ...string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < len(names):
			return fmt.Errorf("%s needs %s; see '%s --help'", cmd.Name(), strings.Join(names[len(args):], " and "), cmd.CommandPath())
		case len(args) > len(names):
			return fmt.Errorf("unexpected argument %q; see '%s --help'", args[len(names)], cmd.CommandPath())
		}
		return nil
	}
}
