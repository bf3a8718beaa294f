package regress

import (
	"os/exec"
	"testing"
)

// firstRelease is the oldest commit that the gate must take as its base.
const firstRelease = "b2b092b"

func TestNothingRegressedSinceTheFirstRelease(t *testing.T) {
	if err := exec.Command("git", "cat-file", "-e", firstRelease).Run(); err != nil {
		t.Skipf("this is no git clone with the commit %s", firstRelease)
	}
	w, err := openWorkspace(t.Context(), ".")
	if err != nil {
		t.Fatal(err)
	}
	defer w.close()
	base, head, err := w.buildBoth(t.Context(), firstRelease)
	if err != nil {
		t.Fatal(err)
	}
	result, err := countBoth(t.Context(), base, head)
	if text := printed(t, result, err); result.NumRegressions() > 0 || len(result.removed) > 0 {
		t.Error(text)
	}
}
