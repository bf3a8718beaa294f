package cert

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
)

const bufferSize = 1 << 16

// A Writer writes certificates one after another, in constant memory.
type Writer struct {
	out io.Writer
	buf []byte
	err error
}

// NewWriter returns a Writer that writes to out.
func NewWriter(out io.Writer) *Writer { return &Writer{out: out} }

// Write writes c under the header h. Nothing stays buffered when it returns.
func (w *Writer) Write(h Header, c Certificate) error {
	sections, ok := sectionsOf(c)
	switch {
	case w.out == nil:
		return errors.New("cert: nowhere to write to")
	case !ok:
		return errors.New("cert: no certificate to write")
	case !validDigest(h.Digest) || h.Vertices < 0 || h.Edges < 0:
		return errors.New("cert: the header is not that of a graph; make it with NewHeader")
	}
	w.buf = fmt.Appendf(w.buf[:0], "%s %d\ngraph %d %d %s\n", magic, version, h.Vertices, h.Edges, h.Digest)
	for _, key := range slices.Sorted(maps.Keys(h.Options)) {
		value, err := json.Marshal(h.Options[key])
		if err != nil || !validKey(key) || len(h.Options) > maxOptions || len(key)+len(value)+len("option  \n") > maxWordLine {
			return fmt.Errorf("cert: option %q cannot be stored", key)
		}
		w.buf = fmt.Appendf(w.buf, "option %s %s\n", key, value)
	}
	w.buf = fmt.Appendf(w.buf, "kind %s\n", c.Kind())
	for _, s := range sections {
		w.buf = fmt.Appendf(w.buf, "%s %d\n", s.name, s.rows())
		s.write(w)
	}
	w.buf = append(w.buf, "end\n"...)
	w.flush()
	return w.err
}

func writeRow[T ~int32](w *Writer, row []T) {
	for i, x := range row {
		if len(w.buf) >= bufferSize {
			w.flush()
		}
		if i > 0 {
			w.buf = append(w.buf, ' ')
		}
		w.buf = strconv.AppendInt(w.buf, int64(x), 10)
	}
	w.buf = append(w.buf, '\n')
}

func (w *Writer) flush() {
	if w.err == nil {
		_, w.err = w.out.Write(w.buf)
	}
	w.buf = w.buf[:0]
}
