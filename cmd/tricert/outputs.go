package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/tricert/tricert/internal/base/atomicfile"
)

// An output is a file that a flag names. Its path is empty if the flag is not given.
type output struct{ flag, path string }

// checkOutputs refuses, before any work is done, the files that cannot be written and
// those whose writing would lose the graph or another output.
func checkOutputs(graphPath string, outputs []output) error {
	for i, o := range outputs {
		switch {
		case o.path == "":
			continue
		case o.path == "-":
			return fmt.Errorf("%s takes the name of a file, since standard output has the answer", o.flag)
		case sameFile(graphPath, o.path):
			return fmt.Errorf("%s %s would overwrite the graph", o.flag, o.path)
		}
		for _, earlier := range outputs[:i] {
			if earlier.path != "" && replaceEachOther(earlier.path, o.path) {
				return fmt.Errorf("%s and %s both name %s", o.flag, earlier.flag, o.path)
			}
		}
		if err := atomicfile.Check(o.path); err != nil {
			return err
		}
	}
	return nil
}

// replaceEachOther reports whether only one of two written files would be left.
func replaceEachOther(a, b string) bool {
	if _, err := os.Stat(a); err == nil {
		return sameFile(a, b) && atomicfile.StreamAt(a) == nil
	}
	dirA, errA := os.Stat(filepath.Dir(a))
	dirB, errB := os.Stat(filepath.Dir(b))
	return errA == nil && errB == nil && os.SameFile(dirA, dirB) && filepath.Base(a) == filepath.Base(b)
}

// sameFile reports whether an input, which is standard input if it is "-", and another
// path lead to one regular file.
func sameFile(input, other string) bool {
	first, errA := statInput(input)
	second, errB := os.Stat(other)
	return errA == nil && errB == nil && first.Mode().IsRegular() && os.SameFile(first, second)
}

func statInput(path string) (os.FileInfo, error) {
	if path == "-" {
		return os.Stdin.Stat()
	}
	return os.Stat(path)
}

// pastClosedPipe is a writer that drops what its reader no longer wants, as after
// "| head". A job that has files to save can then finish.
type pastClosedPipe struct{ io.Writer }

func (w pastClosedPipe) Write(b []byte) (int, error) {
	n, err := w.Writer.Write(b)
	if isClosedPipe(err) {
		return len(b), nil
	}
	return n, err
}
