package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graphio"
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
	return cmd
}

type verifier struct {
	input         inputFlags
	json          bool
	ignoreOptions bool

	graphs  inheritingFile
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
	stored := header.Options
	if v.ignoreOptions {
		stored = nil
	}
	v.graphs.own = v.input.options
	if err := v.graphs.inherit(cmd, stored); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	if err := v.graphs.open(cmd, graphPath); err != nil {
		return err
	}
	defer v.graphs.close()
	v.printer = printer.Printer{File: v.graphs.name, Source: name, Form: formOf(v.json)}
	for err == nil {
		if err = v.verifyNext(cmd.OutOrStdout(), header); err != nil {
			return err
		}
		header, err = v.certs.Header()
	}
	if !errors.Is(err, io.EOF) {
		return err
	}
	if in, err := v.graphs.next(); err == nil {
		return findingf("%s has no certificate for the graph at %s", name, v.printer.Where(in))
	} else if !errors.Is(err, io.EOF) {
		return err
	}
	return nil
}

// verifyNext checks the next graph against the certificate that header starts.
func (v *verifier) verifyNext(out io.Writer, header cert.Header) error {
	var (
		in                *graphio.Input
		readErr, mismatch error
	)
	readGraph := func() {
		if in, readErr = v.graphs.next(); readErr == nil {
			mismatch = header.Match(in.Graph)
		}
	}
	var reading sync.WaitGroup
	reading.Go(readGraph) // on another core, while this one reads the certificate
	c, err := v.certs.Body()
	reading.Wait()
	if failure := cmp.Or(readErr, mismatch); failure != nil && !errors.Is(failure, io.EOF) && !v.ignoreOptions && v.graphs.migrate(header) {
		readGraph()
	}
	switch {
	case errors.Is(readErr, io.EOF):
		return findingf("%s has more certificates than %s has graphs", v.printer.Source, v.graphs.name)
	case readErr != nil:
		return v.withReading(readErr, header)
	case err != nil:
		return err
	case mismatch != nil:
		return findingf("%s: %w", v.printer.Where(in), v.withReading(mismatch, header))
	}
	defer showWork("checking", in.Graph, nil)()
	v.printer.Inherited = v.graphs.inherited
	err = v.printer.Print(out, in, c)
	if _, rejected := errors.AsType[printer.Rejection](err); rejected {
		return findingf("%s: the checker rejects %s: %w", v.printer.Where(in), v.printer.Source, err)
	}
	return err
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
