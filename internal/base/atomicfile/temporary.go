package atomicfile

import (
	"crypto/rand"
	"os"
	"path/filepath"
	"sync"
)

// temporaries holds the temporary files that may still exist.
var temporaries = struct {
	sync.Mutex
	files map[*os.File]bool
}{files: map[*os.File]bool{}}

func createTemporary(dir string) (*os.File, error) {
	temporaries.Lock()
	defer temporaries.Unlock()
	f, err := os.OpenFile(filepath.Join(dir, ".tmp-"+rand.Text()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err == nil {
		temporaries.files[f] = true
	}
	return f, err
}

func removeTemporary(f *os.File) error {
	temporaries.Lock()
	defer temporaries.Unlock()
	delete(temporaries.files, f)
	_ = f.Close() // its contents are not wanted
	return os.Remove(f.Name())
}

// Abandon removes all temporary files, for a process that is about to end. Writes
// that are under way never return, so none can make another file or report that
// its own is gone.
func Abandon() {
	temporaries.Lock() // for good
	for f := range temporaries.files {
		_ = f.Close() // Windows removes no open file
		_ = os.Remove(f.Name())
	}
}
