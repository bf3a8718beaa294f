// Package inorder works on a stream with all cores, and keeps its output in order.
package inorder

import (
	"errors"
	"io"
	"runtime"
	"sync"
)

// A batch ends once its items have this size together, and
// what it has written waits in memory only up to this many bytes.
const (
	batchSize   = 1 << 16
	batchOutput = 1 << 20
)

// Each visits the items that next returns before io.EOF; size tells about how
// much work one is. Each goroutine gets its visitor from newVisitor, with two
// writers. What is written to them reaches first and second in the order of the
// items, and stops at the first error, as if there were one goroutine.
func Each[T any](next func() (T, error), size func(T) int, first, second io.Writer, newVisitor func(first, second io.Writer) func(T) error) error {
	q := &queue[T]{next: next, size: size, last: make(chan error, 1)}
	q.last <- nil
	// A stream keeps so little alive that the collector would run all the time.
	// These pages are never touched, but they count as alive and space it out.
	defer runtime.KeepAlive(make([]byte, 16<<20))
	var workers sync.WaitGroup
	for range 2 * runtime.GOMAXPROCS(0) { // some are always waiting for their turn
		workers.Go(func() {
			var t turn
			var batch []T
			outputs := [2]*turnWriter{{turn: &t, to: first}, {turn: &t, to: second}}
			visit := newVisitor(outputs[0], outputs[1])
			for q.take(&t, &batch) {
				var err error
				for i := 0; i < len(batch) && err == nil; i++ {
					err = visit(batch[i])
				}
				if !t.finish(errors.Join(err, outputs[0].flush(), outputs[1].flush())) {
					q.stop()
				}
			}
		})
	}
	workers.Wait()
	return <-q.last
}

// A queue hands out the items in batches.
type queue[T any] struct {
	sync.Mutex
	next func() (T, error)
	size func(T) int
	done bool
	last chan error // gets the outcome of all batches so far
}

// A turn is the place of one batch in the line for the output.
type turn struct {
	readErr       error // what ended the stream after it
	before, after chan error
	earlier       error // the outcome of the batches before, once before is nil
}

func (q *queue[T]) take(t *turn, batch *[]T) bool {
	q.Lock()
	defer q.Unlock()
	if q.done {
		return false
	}
	*t, *batch = turn{before: q.last, after: make(chan error, 1)}, (*batch)[:0]
	q.last = t.after
	for size := 0; size < batchSize; {
		item, err := q.next()
		if err != nil {
			if q.done = true; !errors.Is(err, io.EOF) {
				t.readErr = err
			}
			break
		}
		*batch = append(*batch, item)
		size += 1 + q.size(item)
	}
	return true
}

func (q *queue[T]) stop() {
	q.Lock()
	defer q.Unlock()
	q.done = true
}

// wait returns once the batches before t are written, with their outcome.
func (t *turn) wait() error {
	if t.before != nil {
		t.earlier, t.before = <-t.before, nil
	}
	return t.earlier
}

// finish passes on the first error so far, and reports whether there is none.
func (t *turn) finish(err error) bool {
	for _, first := range []error{t.wait(), err, t.readErr} {
		if first != nil {
			t.after <- first
			return false
		}
	}
	t.after <- nil
	return true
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
func (w *turnWriter) send(b []byte) (err error) {
	if failed := w.turn.wait() != nil; !failed && len(b) > 0 {
		_, err = w.to.Write(b)
	}
	return err
}
