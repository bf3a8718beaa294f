package results

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// A Writer appends to a results file. Each line is one unbuffered write. After
// an error it writes nothing more.
type Writer struct {
	w   io.Writer
	err error
}

// NewWriter starts a run.
func NewWriter(w io.Writer, h Header) *Writer {
	out := &Writer{w: w}
	out.line(formatKey + formatVersion)
	for _, config := range [][2]string{{"goos", h.OS}, {"goarch", h.Arch}, {"cpu", h.CPU}} {
		if config[1] != "" {
			out.line(config[0] + ": " + config[1])
		}
	}
	for _, unit := range []Unit{Steps, Certificate} {
		out.line(fmt.Sprintf("Unit %s assume=exact better=lower", unit))
	}
	out.line(fmt.Sprintf("Unit %s better=lower", Peak))
	out.Note(Note{Header: &h})
	return out
}

// Note writes a comment line.
func (w *Writer) Note(n Note) {
	data, err := json.Marshal(n)
	w.err = cmp.Or(w.err, err)
	w.line("# " + string(data))
}

// Sample writes figures that are averages over the given number of calls.
func (w *Writer) Sample(name Name, calls int, figures Figures) {
	var b strings.Builder
	fmt.Fprintf(&b, "Benchmark%s %d", name, calls)
	for _, unit := range Units {
		if value, ok := figures[unit]; ok {
			fmt.Fprintf(&b, " %s %s", strconv.FormatFloat(math.Ceil(value), 'f', -1, 64), unit)
		}
	}
	w.line(b.String())
}

// Err returns the first error of any write.
func (w *Writer) Err() error { return w.err }

func (w *Writer) line(s string) {
	if w.err == nil {
		_, w.err = io.WriteString(w.w, s+"\n")
	}
}

// FileName is the name of the results in the folder of a report.
const FileName = "results.txt"

// SetAside makes room at path. A file there moves into the folder "history"
// beside it, under a name that sorts by the time of its last change.
func SetAside(path string) error {
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	history := filepath.Join(filepath.Dir(path), "history")
	if err := os.MkdirAll(history, 0o777); err != nil {
		return err
	}
	stem := filepath.Join(history, info.ModTime().UTC().Format("20060102-150405"))
	for {
		if _, err := os.Lstat(stem + ".txt"); err != nil {
			return os.Rename(path, stem+".txt")
		}
		stem += "_"
	}
}
