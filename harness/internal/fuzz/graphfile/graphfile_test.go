package graphfile_test

import (
	"testing"

	"github.com/tricert/tricert/harness/internal/fuzz/graphfile"
)

func fuzz(f *testing.F) {
	target := graphfile.Targets[f.Name()]
	for _, seed := range target.Seeds() {
		f.Add(seed)
	}
	f.Fuzz(func(_ *testing.T, data []byte) { target.Fuzz(data) })
}

// Seeds that are refused would start the fuzzer outside the parser.
func TestSeedsAreGraphs(t *testing.T) {
	for name, target := range graphfile.Targets {
		for _, seed := range target.Seeds() {
			if target.Fuzz(seed) != 1 {
				t.Errorf("%s refuses its seed %q", name, seed)
			}
		}
	}
}

func FuzzEdgeList(f *testing.F)        { fuzz(f) }
func FuzzLibraryChecker(f *testing.F)  { fuzz(f) }
func FuzzMETIS(f *testing.F)           { fuzz(f) }
func FuzzDIMACS(f *testing.F)          { fuzz(f) }
func FuzzMatrixMarket(f *testing.F)    { fuzz(f) }
func FuzzGraph6(f *testing.F)          { fuzz(f) }
func FuzzGML(f *testing.F)             { fuzz(f) }
func FuzzGraphML(f *testing.F)         { fuzz(f) }
func FuzzDOT(f *testing.F)             { fuzz(f) }
func FuzzGFA(f *testing.F)             { fuzz(f) }
func FuzzNodeLink(f *testing.F)        { fuzz(f) }
func FuzzGEXF(f *testing.F)            { fuzz(f) }
func FuzzPajek(f *testing.F)           { fuzz(f) }
func FuzzSIF(f *testing.F)             { fuzz(f) }
func FuzzAdjacencyList(f *testing.F)   { fuzz(f) }
func FuzzAdjacencyMatrix(f *testing.F) { fuzz(f) }
func FuzzDetect(f *testing.F)          { fuzz(f) }
