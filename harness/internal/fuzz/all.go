package fuzz

import (
	"os"
	"path"
	"sync"

	"github.com/tricert/tricert/harness/internal/fuzz/graphfile"
)

// TargetVariable is the environment variable that tells [Fuzz] its target.
const TargetVariable = "TRICERT_FUZZ_TARGET"

// All returns the targets of this package and those of the graph readers.
func All() map[string]Target {
	all := map[string]Target{}
	for name, t := range Targets {
		t.Package = "harness/internal/fuzz"
		all[name] = t
	}
	for name, t := range graphfile.Targets {
		all[name] = Target{Fuzz: t.Fuzz, Seeds: t.Seeds, Package: "harness/internal/fuzz/graphfile"}
	}
	return all
}

// Corpus returns the folder, within the module, whose files go test runs as
// cases of the target with the given name.
func (t Target) Corpus(name string) string { return path.Join(t.Package, "testdata/fuzz", name) }

var chosen = sync.OnceValue(func() Target { return All()[os.Getenv(TargetVariable)] })

// Fuzz runs the target that the environment names. Instrumenting is slow, and
// this lets one build serve all targets.
func Fuzz(data []byte) int { return chosen().Fuzz(data) }
