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
	d := &draft{path: path}
	defer d.discard()
	w := bufio.NewWriterSize(d, 1<<16)
	if err := fill(w); err != nil {
		return err
	}
	if err := w.Flush(); err != nil {
		return err
	}
	return cannotWrite(path, d.commit())
}

// A draft is the new contents of a file. It is made at the first write, so that
// a job which is killed while it computes leaves nothing behind.
type draft struct {
	path   string
	file   *os.File
	target string // what file is renamed to, unless it is written directly
}

func (d *draft) Write(b []byte) (n int, err error) {
	if err = d.open(); err == nil {
		n, err = d.file.Write(b)
	}
	return n, cannotWrite(d.path, err)
}

func (d *draft) open() (err error) {
	if d.file != nil {
		return nil
	}
	old, statErr := os.Stat(d.path)
	if statErr == nil && !old.Mode().IsRegular() {
		d.file, err = os.OpenFile(d.path, os.O_WRONLY, 0)
		return err
	}
	d.target = resolve(d.path)
	if d.file, err = createTemp(filepath.Dir(d.target)); err == nil && statErr == nil {
		_ = d.file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	return err
}

func (d *draft) commit() error {
	if err := d.open(); err != nil {
		return err
	}
	if d.target == "" {
		return d.file.Close()
	}
	if err := errors.Join(d.file.Sync(), d.file.Close()); err != nil {
		return err
	}
	return os.Rename(d.file.Name(), d.target)
}

// discard finds nothing left to do after a commit.
func (d *draft) discard() {
	if d.file != nil {
		if _ = d.file.Close(); d.target != "" {
			_ = os.Remove(d.file.Name())
		}
	}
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
