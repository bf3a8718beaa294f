// Package compat holds the tests of tricert to its promise of compatibility.
//
// A record is a text file with a line for each thing that users may rely on.
// Lines are only ever added: one that no longer describes the code is an
// incompatible change.
package compat

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/internal/base/atomicfile"
)

// Check compares the current lines with the record at path. A new line fails
// too, so that nothing becomes a promise unseen, unless TRICERT_UPDATE is set:
// then it is added to the record.
func Check(t *testing.T, path string, current []string) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	recorded := strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' || r == '\r' })
	for _, line := range recorded {
		if !slices.Contains(current, line) {
			t.Errorf("incompatible change; %s promises: %s", path, line)
		}
	}
	all := slices.Compact(slices.Sorted(slices.Values(slices.Concat(recorded, current))))
	if os.Getenv("TRICERT_UPDATE") != "" {
		if err := atomicfile.WriteBytes(path, []byte(strings.Join(all, "\n")+"\n")); err != nil {
			t.Fatal(err)
		}
		return
	}
	for _, line := range all {
		if !slices.Contains(recorded, line) {
			t.Errorf("new, and not in %s; run 'make api' to keep it for good: %s", path, line)
		}
	}
}
