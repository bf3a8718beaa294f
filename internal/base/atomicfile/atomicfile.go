// Package atomicfile writes files so that a reader, or a crash, sees the old
// contents or the whole of the new.
package atomicfile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
)

// WriteBytes replaces the file at path with data.
func WriteBytes(path string, data []byte) error {
	return Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// Write replaces the file at path with what fill writes, through a buffer. If
// fill fails, the file stays as it was and the error is returned unchanged. A
// symbolic link is followed and an existing file keeps its permissions. A
// device or a pipe, which cannot be replaced, is written directly.
func Write(path string, fill func(io.Writer) error) error {
	old, statErr := os.Stat(path)
	if statErr == nil && !old.Mode().IsRegular() {
		f, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return cannotWrite(path, err)
		}
		return fillAndClose(f, path, fill, false)
	}
	target := resolve(path)
	f, err := createTemp(filepath.Dir(target))
	if err != nil {
		return cannotWrite(path, err)
	}
	defer func() { _ = os.Remove(f.Name()) }() // gone already after a rename
	if statErr == nil {
		_ = f.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	if err := fillAndClose(f, path, fill, true); err != nil {
		return err
	}
	return cannotWrite(path, os.Rename(f.Name(), target))
}

func fillAndClose(f *os.File, path string, fill func(io.Writer) error, sync bool) error {
	w := bufio.NewWriterSize(f, 1<<16)
	if err := fill(w); err != nil {
		_ = f.Close() // the first error is the one to report
		return err
	}
	err := w.Flush()
	if err == nil && sync {
		err = f.Sync()
	}
	return cannotWrite(path, errors.Join(err, f.Close()))
}

// cannotWrite names the user's path in place of the temporary one.
func cannotWrite(path string, err error) error {
	if err == nil {
		return nil
	}
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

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

func createTemp(dir string) (*os.File, error) {
	return os.OpenFile(filepath.Join(dir, ".tmp-"+rand.Text()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
}

// resolve follows the symbolic links in path, if it leads to a file.
func resolve(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}
