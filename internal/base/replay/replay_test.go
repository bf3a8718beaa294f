package replay

import (
	"bytes"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func longText() []byte {
	text := make([]byte, inMemory+300_001)
	_, _ = rand.NewChaCha8([32]byte{}).Read(text) // never fails
	return text
}

func setTempDir(t *testing.T, dir string) {
	t.Setenv("TMPDIR", dir)
	t.Setenv("TMP", dir) // for Windows
}

func TestALongStreamIsKeptOutsideMemory(t *testing.T) {
	dir := t.TempDir()
	setTempDir(t, dir)
	text := longText()
	stream := New(bytes.NewReader(text))
	if _, err := io.CopyN(io.Discard, stream.Reader(), inMemory+100_000); err != nil {
		t.Fatal(err)
	}
	for reader := range 2 {
		if got, err := io.ReadAll(stream.Reader()); err != nil || !bytes.Equal(got, text) {
			t.Errorf("reader %d got %d bytes of %d, or other ones: %v", reader, len(got), len(text), err)
		}
	}
	stream.Close()
	if left, _ := os.ReadDir(dir); len(left) > 0 || len(stream.start) > inMemory {
		t.Errorf("%d bytes are in memory, and the files %v are left", len(stream.start), left)
	}
}

func TestWithoutAFileOnlyTheSecondReaderFails(t *testing.T) {
	setTempDir(t, filepath.Join(t.TempDir(), "missing"))
	text := longText()
	stream := New(bytes.NewReader(text))
	defer stream.Close()
	if got, err := io.ReadAll(stream.Reader()); err != nil || !bytes.Equal(got, text) {
		t.Errorf("the first reader got %d bytes of %d: %v", len(got), len(text), err)
	}
	if _, err := io.ReadAll(stream.Reader()); err == nil || !strings.Contains(err.Error(), "save it as a file") {
		t.Errorf("the second reader got the error %v", err)
	}
}
