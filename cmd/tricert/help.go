package main

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// groupFlagsInHelp has each help page list the flags for reading a graph's file, which
// most commands share, apart from the command's own.
func groupFlagsInHelp(root *cobra.Command) {
	cobra.AddTemplateFunc("groupedFlags", groupedFlags)
	root.SetUsageTemplate(strings.Replace(root.UsageTemplate(), ".LocalFlags.FlagUsages", "groupedFlags .LocalFlags", 1))
}

func groupedFlags(all *pflag.FlagSet) string {
	var reader cobra.Command
	new(inputFlags).register(&reader)
	var own, reading pflag.FlagSet
	all.VisitAll(func(flag *pflag.Flag) {
		if reader.Flags().Lookup(flag.Name) != nil {
			reading.AddFlag(flag)
		} else {
			own.AddFlag(flag)
		}
	})
	if !reading.HasFlags() {
		return own.FlagUsages()
	}
	return own.FlagUsages() + "\nFlags for reading the graph:\n" + reading.FlagUsages()
}
