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
		if err := check(path); err != nil {
			return cannotWrite(path, err)
		}
	}
	return nil
}

func check(path string) error {
	old, err := os.Stat(path)
	switch {
	case path == "":
		return nil
	case err == nil && old.IsDir():
		return syscall.EISDIR
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return err
	case isReplaceable(path):
		return tryIn(filepath.Dir(resolve(path)))
	}
	return nil // to open a pipe and close it again would end its reader
}

// CheckDir is like [Check] for a folder, which is made later if it is missing.
func CheckDir(dir string) error {
	nearest := dir
	for {
		_, err := os.Lstat(nearest)
		isRoot := nearest == filepath.Dir(nearest)
		if !errors.Is(err, fs.ErrNotExist) || isRoot {
			return cannotWrite(dir, tryIn(nearest))
		}
		nearest = filepath.Dir(nearest)
	}
}

func tryIn(dir string) error {
	f, err := createTemporary(dir)
	if err != nil {
		return err
	}
	return removeTemporary(f)
}
