package forge_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// documented returns the example checker. It follows docs/certificates.md and shares no
// code with package check, so a disagreement means that the page or one of the two is wrong.
func documented(t *testing.T) program {
	python, err := exec.LookPath("python3")
	if err != nil {
		t.Skip("python3 is not installed, so the example checker cannot run")
	}
	script, err := filepath.Abs(filepath.Join("..", "..", "..", "docs", "examples", "check_certificate.py"))
	if err != nil {
		t.Fatal(err)
	}
	if _, err := os.Stat(script); err != nil { // This also makes the test cache notice a change to it.
		t.Fatal(err)
	}
	return program{python, script}
}

func TestDocumentedCheckerGivesTheSameVerdicts(t *testing.T) {
	documented(t).compareVerdicts(t, sample(t, testgraph.Cases(15_000, 300_000)))
}
