package campaign

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tricert/tricert/harness/internal/finding"
)

const stored = "testdata/shard-1-of-2.json"

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func TestVersion1StillOpensAndLosesNothing(t *testing.T) {
	r, err := Load(stored)
	if err != nil {
		t.Fatal(err)
	}
	again := filepath.Join(t.TempDir(), "again.json")
	if err := finding.WriteJSON(again, r); err != nil || read(t, again) != read(t, stored) {
		t.Errorf("%v; written again, it is\n%s", err, read(t, again))
	}
}

func TestDamagedFilesAreRefused(t *testing.T) {
	for _, c := range [][3]string{
		{`"version": 1`, `"version": 2`, "has version 2"},
		{"tricert-campaign", "tricert-finding", "not a campaign file"},
		{`"settings": {`, `"settings": `, "not a campaign file"},
		{`"index": 1`, `"index": 2`, "damaged"},
		{`"complete"`, `"done"`, "damaged"},
		{`"edge/linear",`, "", "damaged"},
	} {
		path := filepath.Join(t.TempDir(), "damaged.json")
		if err := os.WriteFile(path, []byte(strings.Replace(read(t, stored), c[0], c[1], 1)), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := Merge([]string{path}); err == nil || !strings.HasPrefix(err.Error(), path+": ") || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s: got %v", c[1], err)
		}
	}
}
