package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"strconv"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/show/printer"
)

func verifyCommand() *cobra.Command {
	var v verifier
	cmd := &cobra.Command{
		Use:   "verify FILE CERT",
		Short: "Check a saved certificate against its graph",
		Long: `Check that the certificate in CERT proves its claim about the graph in FILE, and
print that claim. No solver runs. If FILE holds many graphs, CERT holds as many
certificates, in the same order. Either may be - for standard input.

FILE is read with the options stored in CERT, unless flags say otherwise. If they
make it another graph than it is by itself, the verdict says so. On a certificate
from someone else, use --ignore-options.

Exit status: 0 accepted; 1 rejected, or made for another graph; 2 a file cannot
be read.`,
		Example: `  tricert components network.csv --cert network.cert
  tricert verify network.csv network.cert
  tricert verify network.csv theirs.cert --ignore-options`,
		Args: arguments("FILE", "CERT"),
		RunE: func(cmd *cobra.Command, args []string) error { return v.run(cmd, args[0], args[1]) },
	}
	cmd.Flags().BoolVar(&v.json, "json", false, "print what each certificate proves as one line of JSON")
	cmd.Flags().BoolVar(&v.ignoreOptions, "ignore-options", false, "read FILE by itself, whatever options the certificate has stored")
	v.input.register(cmd)
	v.input.registerNetwork(cmd)
	return cmd
}

// A verifier goes through the graphs of a file and their certificates in step.
type verifier struct {
	input         inputFlags
	json          bool
	ignoreOptions bool

	graphs  *inheritingFile
	certs   *cert.Reader
	printer printer.Printer
}

func (v *verifier) run(cmd *cobra.Command, graphPath, certPath string) error {
	source, name := cmd.InOrStdin(), "stdin"
	if certPath != "-" {
		f, err := os.Open(certPath)
		if err != nil {
			return err
		}
		defer func() { _ = f.Close() }() // only read from
		source, name = f, certPath
	} else if graphPath == "-" {
		return errors.New("only one of FILE and CERT can be standard input")
	}
	v.certs = cert.NewReader(source, name)
	header, err := v.certs.Header()
	if errors.Is(err, io.EOF) {
		return fmt.Errorf("%s:1: the file holds no certificate", name)
	} else if err != nil {
		return err
	}
	readings, err := newReadings(cmd, v.input.options, header.Options, v.ignoreOptions)
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	v.graphs, err = openInheriting(cmd, graphPath, readings)
	if err != nil {
		return err
	}
	defer v.graphs.close()
	v.printer = printer.Printer{File: v.graphs.name, Source: name, Form: formOf(v.json), Note: v.graphs.say}
	return v.verifyAll(cmd.OutOrStdout(), header)
}

// verifyAll checks the certificate that header starts and all after it, and that no graph is
// left over.
func (v *verifier) verifyAll(out io.Writer, header cert.Header) (err error) {
	for ; err == nil; header, err = v.certs.Header() {
		if err := v.verifyNext(out, header); err != nil {
			return err
		}
	}
	if !errors.Is(err, io.EOF) {
		return err
	}
	spare, err := v.graphs.next(cert.Header{})
	if errors.Is(err, io.EOF) {
		return nil
	} else if err != nil {
		return err
	}
	return findingf("%s has no certificate for the graph at %s", v.printer.Source, v.printer.Where(spare.Input))
}

// verifyNext checks the next graph against the certificate that header starts.
func (v *verifier) verifyNext(out io.Writer, header cert.Header) error {
	var (
		g        certifiedGraph
		graphErr error
		reading  sync.WaitGroup
	)
	// The graph is read on another core, while this one reads the certificate.
	reading.Go(func() { g, graphErr = v.graphs.next(header) })
	c, certErr := v.certs.Body()
	reading.Wait()
	switch {
	case errors.Is(graphErr, io.EOF):
		return findingf("%s has more certificates than %s has graphs", v.printer.Source, v.graphs.name)
	case graphErr != nil:
		return v.withReading(graphErr, header)
	case certErr != nil:
		return certErr
	case g.mismatch != nil:
		return findingf("%s: %w", v.printer.Where(g.Input), v.withReading(g.mismatch, header))
	}
	defer showWork("checking", g.Graph, nil)()
	v.printer.Inherited = v.inherited(g, c)
	err := v.printer.Print(out, g.Input, c)
	if _, rejected := errors.AsType[printer.Rejection](err); rejected {
		return findingf("%s: the checker rejects %s: %w", v.printer.Where(g.Input), v.printer.Source, err)
	}
	return err
}

// inherited returns the options that the verdict must name. The usual limit on the parallel
// edges that a row counts is one of them if it has left out edges that bear on the claim.
func (v *verifier) inherited(g certifiedGraph, c cert.Certificate) map[string]string {
	userChoseLimit := v.input.options.MaxCopies != 0
	if !g.limited || userChoseLimit || largestCut(c) < defaultCopies {
		return g.inherited
	}
	if g.inherited == nil {
		g.inherited = map[string]string{}
	}
	g.inherited["max-copies"] = strconv.Itoa(defaultCopies)
	return g.inherited
}

// largestCut returns how many edges a cut may have that c claims to be there.
func largestCut(c cert.Certificate) int {
	switch c := c.(type) {
	case *cert.MinCut:
		return len(c.Edges)
	case *cert.KCut:
		return len(c.Edges)
	case *cert.KComponents:
		return int(c.ForK()) - 1
	case *cert.WeightedCut, *cert.MaxFlow:
		return math.MaxInt
	}
	return 2
}

// withReading adds to err how the reading of the graph may have caused it.
func (v *verifier) withReading(err error, header cert.Header) error {
	if v.ignoreOptions && len(header.Options) > 0 {
		return fmt.Errorf("%w; the certificate was made with %s", err, printer.Flags(header.Options))
	}
	if len(v.graphs.differences) > 0 {
		return fmt.Errorf("%w; %s", err, strings.Join(v.graphs.differences, "; "))
	}
	if format, ok := header.Options["from"]; ok {
		return fmt.Errorf("%w (read as %q, as it was for the certificate; --from changes that)", err, format)
	}
	return err
}
