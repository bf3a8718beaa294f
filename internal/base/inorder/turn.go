package inorder

import (
	"cmp"
	"io"
)

// batchOutput is how many bytes a batch holds back. With more, it waits for its turn.
const batchOutput = 1 << 20

// A turn is the place of one batch in the line for the output.
type turn struct {
	before, after chan error
	earlier       error // the outcome of the batches before, once before is nil
}

// wait returns once the batches before t are written, with their outcome.
func (t *turn) wait() error {
	if t.before != nil {
		t.earlier, t.before = <-t.before, nil
	}
	return t.earlier
}

// finish passes on the first error so far, and reports whether there is none. The
// errors are those of the batch, and of reading on after it.
func (t *turn) finish(workErr, readErr error) bool {
	err := cmp.Or(t.wait(), workErr, readErr)
	t.after <- err
	return err == nil
}

// A turnWriter holds output back until its batch has its turn.
type turnWriter struct {
	turn *turn
	to   io.Writer
	held []byte
}

func (w *turnWriter) Write(b []byte) (int, error) {
	if len(w.held)+len(b) <= batchOutput {
		w.held = append(w.held, b...)
		return len(b), nil
	}
	if err := w.flush(); err != nil {
		return 0, err
	}
	return len(b), w.send(b)
}

func (w *turnWriter) flush() error {
	held := w.held
	w.held = w.held[:0]
	return w.send(held)
}

// send drops b if an earlier batch has failed.
func (w *turnWriter) send(b []byte) error {
	if w.turn.wait() != nil || len(b) == 0 {
		return nil
	}
	_, err := w.to.Write(b)
	return err
}
