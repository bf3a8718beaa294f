package compat_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/internal/testkit/needs"
)

// layers lists the folders from the bottom up, as docs/architecture.md draws
// them. A package is in the layer of the longest folder that holds it.
var layers = [][]string{
	{"internal/base"},
	{"impl/graph", "impl/cert"},
	{"impl", "impl/check"},
	{"internal/algo", "impl/graphio", "gen", "internal/testkit"},
	{"naive", "greedy", "linear", "impl/anyk", "impl/cactus", "impl/cuttree", "impl/mader", "impl/vertexcut", "impl/weighted"},
	{"internal/solvers", "internal/question"},
	{"internal/show"},
	{"harness", "reports"},
	{"cmd"},
}

func within(pkg, folder string) bool { return pkg == folder || strings.HasPrefix(pkg, folder+"/") }

func layerOf(t *testing.T, pkg string) (layer int, folder string) {
	for i, folders := range layers {
		for _, f := range folders {
			if within(pkg, f) && len(f) > len(folder) {
				layer, folder = i, f
			}
		}
	}
	if folder == "" {
		t.Errorf("%s is in no layer", pkg)
	}
	return layer, folder
}

// dependencies returns all that each package depends on, but for the standard
// library. Packages of this module go by their folders.
func dependencies(t *testing.T) map[string][]string {
	needs.Program(t, "go")
	const module = "github.com/tricert/tricert/"
	out, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Deps " "}}`, module+"...").Output()
	if err != nil {
		t.Fatal(err)
	}
	all := map[string][]string{}
	for line := range strings.Lines(string(out)) {
		paths := slices.DeleteFunc(strings.Fields(line), func(path string) bool {
			host, _, _ := strings.Cut(path, "/")
			return !strings.Contains(host, ".")
		})
		for i := range paths {
			paths[i] = strings.TrimPrefix(paths[i], module)
		}
		all[paths[0]] = paths[1:]
	}
	if !slices.Contains(all["impl/check"], "impl/graph") {
		t.Fatalf("go list gave %q", out)
	}
	return all
}

func TestImportsPointDown(t *testing.T) {
	all := dependencies(t)
	for pkg, deps := range all {
		own, _ := layerOf(t, pkg)
		for _, dep := range deps {
			if _, ours := all[dep]; !ours {
				continue
			}
			if layer, folder := layerOf(t, dep); layer > own || folder == "internal/testkit" && !within(pkg, folder) {
				t.Errorf("%s depends on %s", pkg, dep)
			}
		}
	}
}

// TestCheckerAndSolversStandApart holds what the trust in a certificate, and in
// a comparison of solvers, rests on.
func TestCheckerAndSolversStandApart(t *testing.T) {
	shared := []string{"impl/graph", "impl/cert"}
	machinery := append([]string{"internal/base/mem", "internal/algo"}, shared...)
	all := dependencies(t)
	for pkg, allowed := range map[string][]string{
		"impl/check":     shared,
		"naive":          shared,
		"greedy":         machinery,
		"linear":         machinery,
		"impl/anyk":      machinery,
		"impl/vertexcut": machinery,
		"impl/weighted":  machinery,
		"linear/spqr":    append([]string{"impl/check"}, machinery...),
	} {
		if len(all[pkg]) == 0 {
			t.Errorf("there is no package %s", pkg)
		}
		for _, dep := range all[pkg] {
			if !slices.ContainsFunc(allowed, func(folder string) bool { return within(dep, folder) }) {
				t.Errorf("%s depends on %s", pkg, dep)
			}
		}
	}
}
