package impl_test

import (
	"os/exec"
	"strings"
	"testing"
)

// TestImportRules holds the layering that the trust in a certificate rests on.
func TestImportRules(t *testing.T) {
	const module = "github.com/tricert/tricert/"
	shared := "impl impl/graph impl/cert "
	machinery := shared + "internal/base/mem internal/algo/chain internal/algo/overlap "
	for pkg, allowed := range map[string]string{
		"impl/check":  "impl/graph impl/cert",
		"naive":       shared,
		"greedy":      machinery,
		"linear":      machinery,
		"linear/spqr": machinery + "impl/check internal/algo/spqrtree",
	} {
		out, err := exec.Command("go", "list", "-deps", "-f", "{{if and .DepOnly (not .Standard)}}{{.ImportPath}}{{end}}", module+pkg).Output()
		if err != nil || !strings.Contains(string(out), module+"impl/graph") {
			t.Fatalf("go list %s: %q, %v", pkg, out, err)
		}
		for dep := range strings.FieldsSeq(string(out)) {
			if !strings.Contains(" "+allowed+" ", " "+strings.TrimPrefix(dep, module)+" ") {
				t.Errorf("%s depends on %s", pkg, dep)
			}
		}
	}
}
