package fuzz_test

import (
	"runtime/debug"
	"strings"
	"testing"

	"github.com/tricert/tricert/harness/diff"
	"github.com/tricert/tricert/harness/internal/fuzz"
)

func run(f *testing.F) {
	target := fuzz.Targets[f.Name()]
	for _, seed := range target.Seeds() {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		defer func() {
			if cause := recover(); cause != nil {
				t.Errorf("%v\n%s\n%s", cause, debug.Stack(), shrunk(t, target, data))
			}
		}()
		target.Fuzz(data)
	})
}

// shrunk returns what "tricert diff" makes of a crasher, if it is a graph.
func shrunk(t *testing.T, target fuzz.Target, data []byte) string {
	t.Helper()
	if target.Graph == nil {
		return ""
	}
	var text strings.Builder
	result, err := diff.Run(t.Context(), diff.Options{Inputs: func(yield func(diff.Input, error) bool) {
		yield(diff.Input{Graph: target.Graph(data), Name: t.Name()}, nil)
	}})
	if err != nil || result.Print(&text) != nil {
		t.Errorf("cannot shrink the crasher: %v", err)
	}
	return text.String()
}

func FuzzEdgeSolvers(f *testing.F)   { run(f) }
func FuzzVertexSolvers(f *testing.F) { run(f) }
func FuzzFlowSolvers(f *testing.F)   { run(f) }
func FuzzChecker(f *testing.F)       { run(f) }
func FuzzCertificate(f *testing.F)   { run(f) }

// Seeds that are refused would start the fuzzer outside the checker.
func TestCertificateSeedsAreRead(t *testing.T) {
	for _, seed := range fuzz.Targets["FuzzCertificate"].Seeds() {
		if fuzz.Certificate(seed) != 1 {
			t.Errorf("refused: %q", seed)
		}
	}
}
