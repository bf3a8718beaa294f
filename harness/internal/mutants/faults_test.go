package main

import (
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const root = "../../.."

// A change to a solver that leaves a fault without its place shows up here, and
// not only in the slow "make mutants".
func TestEveryFaultApplies(t *testing.T) {
	for _, f := range faults {
		faulty, err := f.apply(root)
		if err == nil {
			_, err = parser.ParseFile(token.NewFileSet(), f.file, faulty, 0)
		}
		if err == nil {
			_, err = os.Stat(filepath.Join(root, f.dir))
		}
		if err != nil {
			t.Error(err)
		}
	}
}

func TestFaultNeedsExactlyOnePlace(t *testing.T) {
	for _, old := range []string{"no such text", "\n"} {
		f := slip{name: "stale", file: "go.mod", old: old}
		if _, err := f.apply(root); err == nil || !strings.Contains(err.Error(), "not once") {
			t.Errorf("%q: got %v", old, err)
		}
	}
}
