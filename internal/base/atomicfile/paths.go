package atomicfile

import (
	"os"
	"path/filepath"
)

// StreamAt returns standard output or standard error if path leads to the same
// file, and otherwise nil. To replace that file would lose what it holds, and all
// that is printed later.
func StreamAt(path string) *os.File {
	named, err := os.Stat(path)
	if err != nil {
		return nil
	}
	for _, stream := range []*os.File{os.Stdout, os.Stderr} {
		open, err := stream.Stat()
		if err == nil && os.SameFile(named, open) {
			return stream
		}
	}
	return nil
}

// isReplaceable reports whether a new file may be renamed to path.
func isReplaceable(path string) bool {
	old, err := os.Stat(path)
	if err != nil {
		return true
	}
	return old.Mode().IsRegular() && StreamAt(path) == nil && !namesDescriptor(path)
}

// namesDescriptor reports whether path is such as /dev/fd/3, which stands for a file
// that the shell has opened.
func namesDescriptor(path string) bool {
	return resolve(filepath.Dir(path)) == resolve("/dev/fd")
}

// resolve follows the symbolic links in path, if it leads to a file.
func resolve(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}
