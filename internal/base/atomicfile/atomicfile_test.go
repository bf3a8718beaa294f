package atomicfile_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tricert/tricert/internal/base/atomicfile"
)

func TestFailedWriteLeavesTheOldFile(t *testing.T) {
	dir, failure := t.TempDir(), errors.New("failure")
	path := filepath.Join(dir, "f")
	if err := atomicfile.WriteBytes(path, []byte("old")); err != nil {
		t.Fatal(err)
	}
	err := atomicfile.Write(path, func(w io.Writer) error {
		_, err := w.Write(make([]byte, 1<<20))
		return errors.Join(err, failure)
	})
	data, _ := os.ReadFile(path)
	if files, _ := os.ReadDir(dir); !errors.Is(err, failure) || string(data) != "old" || len(files) != 1 {
		t.Errorf("error %v, %d bytes, files %v", err, len(data), files)
	}
}

func TestErrorNamesTheUsersPath(t *testing.T) {
	path := filepath.Join(t.TempDir(), "missing", "f")
	if err := atomicfile.WriteBytes(path, nil); !errors.Is(err, os.ErrNotExist) || !strings.HasPrefix(err.Error(), "cannot write "+path+": ") {
		t.Errorf("got %v", err)
	}
}

func TestCheckFindsWhatCannotBeWrittenAndLeavesNothing(t *testing.T) {
	dir := t.TempDir()
	file := filepath.Join(dir, "file")
	if err := os.WriteFile(file, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]struct{ asFile, asDir bool }{
		file:                          {true, false},
		dir:                           {false, true},
		filepath.Join(dir, "new"):     {true, true},
		filepath.Join(dir, "no", "x"): {false, true},
		filepath.Join(file, "x"):      {false, false},
	} {
		asFile, asDir := atomicfile.Check("", path), atomicfile.CheckDir(path)
		if (asFile == nil) != want.asFile || (asDir == nil) != want.asDir {
			t.Errorf("%s: as a file %v, as a folder %v", path, asFile, asDir)
		}
	}
	if entries, err := os.ReadDir(dir); err != nil || len(entries) != 1 {
		t.Errorf("the folder holds %v, %v", entries, err)
	}
}
