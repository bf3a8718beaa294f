package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/tricert/tricert/harness/diff"
	"github.com/tricert/tricert/harness/internal/fuzz"
	"github.com/tricert/tricert/internal/base/atomicfile"
	"github.com/tricert/tricert/internal/base/english"
)

// triage reports the crashers of a target and stores them under root, the
// module's folder, as cases of go test. It returns an error if there is any.
func triage(w io.Writer, root, out, name string, target fuzz.Target) error {
	dir := filepath.Join(out, name, "crashers")
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	var errs []error
	var graphs []diff.Input
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) != "" { // go-fuzz's notes on a crasher
			continue
		}
		crasher := filepath.Join(dir, entry.Name())
		data, err := os.ReadFile(crasher)
		if err != nil {
			return err
		}
		regression := filepath.Join(root, target.Corpus(name), entry.Name())
		output, _ := os.ReadFile(crasher + ".output") // only to quote from
		cause, _, _ := strings.Cut(string(output), "\n")
		errs = append(errs,
			fmt.Errorf("%s: %s\n  the output is in %s.output, and go test now runs %s", name, english.Visible(cause), crasher, regression),
			storeRegression(regression, data))
		if target.Graph != nil {
			graphs = append(graphs, diff.Input{Graph: target.Graph(data), Name: crasher})
		}
	}
	if len(graphs) > 0 {
		errs = append(errs, shrink(w, out, graphs))
	}
	return errors.Join(errs...)
}

func storeRegression(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return atomicfile.WriteBytes(path, fmt.Appendf(nil, "go test fuzz v1\n[]byte(%q)\n", data))
}

func shrink(w io.Writer, out string, graphs []diff.Input) error {
	inputs := func(yield func(diff.Input, error) bool) {
		for _, in := range graphs {
			if !yield(in, nil) {
				return
			}
		}
	}
	result, err := diff.Run(context.Background(), diff.Options{Inputs: inputs, Out: out, Timeout: 10 * time.Second})
	if err != nil {
		return err
	}
	return result.Print(w)
}
