// Tricert answers connectivity questions with a proof, and uses those proofs to
// test and benchmark solvers. Run "tricert --help" for its commands.
package main

import (
	"errors"
	"fmt"
	"os"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/internal/base/atomicfile"
	"github.com/tricert/tricert/internal/base/interrupt"
	"github.com/tricert/tricert/internal/base/mem"
	"github.com/tricert/tricert/internal/base/memlimit"
	"github.com/tricert/tricert/internal/base/version"
)

// commands lists the subcommands in the order of the help page.
var commands = []func() *cobra.Command{
	// Answers about a graph.
	forLargeGraphs(certifyCommand),
	forLargeGraphs(componentsCommand),
	forLargeGraphs(mincutCommand),
	forLargeGraphs(spqrCommand),
	forLargeGraphs(verifyCommand),

	// Graph files.
	forLargeGraphs(genCommand),
	forLargeGraphs(convertCommand),

	// Testing solvers.
	diffCommand,

	// Measuring solvers.
	benchCommand,
	reportCommand,
	regressCommand,
}

// A finding is an error that ends the program with status 1: the job ran, and
// what it looked at is wrong. Every other error is bad usage or input, status 2.
type finding struct{ error }

// findingf returns a finding with a formatted message.
func findingf(format string, args ...any) error { return finding{fmt.Errorf(format, args...)} }

func main() {
	mem.OwnProcess()
	memlimit.Enable()
	root := newRoot()
	startProgress(root)
	interrupt.Watch(func(s os.Signal) {
		memlimit.Forward(s)
		progress.Stop()
		atomicfile.Abandon()
	})
	err := root.Execute()
	progress.Stop()
	os.Exit(report(err))
}

// report prints the error that ended a command, if any, and returns the exit status.
func report(err error) int {
	if err == nil {
		return 0
	}
	if isClosedPipe(err) { // as with "| head": nobody wants more, or a message
		return interrupt.Status(syscall.SIGPIPE)
	}
	fmt.Fprintln(os.Stderr, "tricert:", err)
	if _, ok := errors.AsType[finding](err); ok {
		return 1
	}
	return 2
}

func isClosedPipe(err error) bool { return errors.Is(err, syscall.EPIPE) }

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:   "tricert",
		Short: "Proven answers about graph connectivity, and a harness for connectivity solvers",
		Long: `tricert answers connectivity questions with a proof, and uses those proofs to
test and benchmark solvers: its own and anybody else's.

Exit status: 0 the job was done (a proven "no" is a job done); 1 a finding
(certificate rejected, disagreement, regression, --expect not met); 2 bad usage
or input.`,
		Version:       version.String(),
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	cobra.EnableCommandSorting = false
	for _, command := range commands {
		cmd := command()
		cmd.Flags().SortFlags = false
		cmd.Flags().VisitAll(readInDecimal)
		root.AddCommand(cmd)
	}
	groupFlagsInHelp(root)
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see '%s --help'", err, cmd.CommandPath())
	})
	return root
}
