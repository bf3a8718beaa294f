// Package atomicfile writes files so that a reader, or a crash, sees the old
// contents or the whole of the new.
package atomicfile

import (
	"bufio"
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
// device or a pipe cannot be replaced, and neither can a file that this process
// was started with, such as the one behind /dev/stdout: those are added to.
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
	path string
	to   io.Writer // nil before the first write
	// file is what the draft has opened, if anything. If target is set, it is a
	// temporary file that is to get that name.
	file   *os.File
	target string
}

func (d *draft) Write(b []byte) (int, error) {
	if err := d.open(); err != nil {
		return 0, cannotWrite(d.path, err)
	}
	n, err := d.to.Write(b)
	return n, cannotWrite(d.path, err)
}

func (d *draft) open() (err error) {
	if d.to != nil {
		return nil
	}
	if stream := StreamAt(d.path); stream != nil {
		d.to = stream
		return nil
	}
	if isReplaceable(d.path) {
		err = d.openTemporary()
	} else {
		d.file, err = os.OpenFile(d.path, os.O_WRONLY|os.O_APPEND, 0)
	}
	if err == nil {
		d.to = d.file
	}
	return err
}

func (d *draft) openTemporary() (err error) {
	d.target = resolve(d.path)
	d.file, err = createTemporary(filepath.Dir(d.target))
	if err != nil {
		return err
	}
	if old, err := os.Stat(d.target); err == nil {
		_ = d.file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	return nil
}

func (d *draft) commit() error {
	err := d.open()
	switch {
	case err != nil || d.file == nil:
		return err
	case d.target == "":
		return d.file.Close()
	}
	if err := errors.Join(d.file.Sync(), d.file.Close()); err != nil {
		return err
	}
	return os.Rename(d.file.Name(), d.target)
}

// discard finds nothing left to remove after a commit.
func (d *draft) discard() {
	switch {
	case d.file == nil:
	case d.target == "":
		_ = d.file.Close() // the job has failed already, or the file is closed
	default:
		_ = removeTemporary(d.file)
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
