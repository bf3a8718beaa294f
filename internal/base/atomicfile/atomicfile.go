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
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	temp := filepath.Join(filepath.Dir(target), ".tmp-"+rand.Text())
	f, err := os.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return cannotWrite(path, err)
	}
	defer func() { _ = os.Remove(temp) }() // gone already after a rename
	if statErr == nil {
		_ = f.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	if err := fillAndClose(f, path, fill, true); err != nil {
		return err
	}
	return cannotWrite(path, os.Rename(temp, target))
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
