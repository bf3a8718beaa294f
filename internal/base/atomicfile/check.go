package atomicfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
)

// Check returns the error that [Write] would give for want of a place to write
// one of the files, so that a long job can fail before it starts. It changes
// nothing, and passes over empty paths.
func Check(paths ...string) error {
	for _, path := range paths {
		switch old, err := os.Stat(path); {
		case path == "":
		case err == nil && old.IsDir():
			return cannotWrite(path, syscall.EISDIR)
		case err != nil && !errors.Is(err, fs.ErrNotExist):
			return cannotWrite(path, err)
		case err != nil || old.Mode().IsRegular(): // opening a pipe would end its reader
			if err := tryIn(filepath.Dir(resolve(path))); err != nil {
				return cannotWrite(path, err)
			}
		}
	}
	return nil
}

// CheckDir is like [Check] for a folder, which is made later if it is missing.
func CheckDir(dir string) error {
	nearest := dir
	for {
		if _, err := os.Lstat(nearest); !errors.Is(err, fs.ErrNotExist) || nearest == filepath.Dir(nearest) {
			return cannotWrite(dir, tryIn(nearest))
		}
		nearest = filepath.Dir(nearest)
	}
}

func tryIn(dir string) error {
	f, err := createTemp(dir)
	if err != nil {
		return err
	}
	return errors.Join(f.Close(), os.Remove(f.Name()))
}
