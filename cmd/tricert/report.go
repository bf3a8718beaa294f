package main

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/reports"
)

func reportCommand() *cobra.Command {
	var out string
	cmd := &cobra.Command{
		Use:   "report RESULTS...",
		Short: "Rebuild a benchmark report from saved results",
		Long: `Report renders the results that 'tricert bench' saved, whole or interrupted, and
measures nothing. Give several files oldest first: runs of one commit on one
machine are pooled, unless they measured a program with --exec. Other runs are
plotted as a trend.`,
		Example: `  tricert report tricert-bench/results.txt
  tricert report tricert-bench/history/*.txt tricert-bench/results.txt --out trend`,
		RunE: func(cmd *cobra.Command, files []string) error {
			if len(files) == 0 {
				return arguments("RESULTS")(cmd, files)
			}
			if err := reports.Check(out); err != nil {
				return err
			}
			return writeReport(cmd, out, files...)
		},
	}
	cmd.Flags().StringVar(&out, "out", "tricert-report", "write the report to `DIR`")
	return cmd
}

func writeReport(cmd *cobra.Command, dir string, files ...string) error {
	report, err := reports.Open(files...)
	if err != nil {
		return err
	}
	if err := report.Write(dir); err != nil {
		return err
	}
	if err := report.Print(cmd.OutOrStdout()); err != nil {
		return err
	}
	_, err = fmt.Fprintln(cmd.OutOrStdout(), "\nReport:", filepath.Join(dir, "index.html"))
	return err
}
