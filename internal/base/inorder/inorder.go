// Package inorder works on a stream with all cores, and keeps its output in order.
//
// One goroutine reads the items into batches, and gives each batch to a worker. The
// batches stand in a line for the output: each waits for the outcome of the one before
// it, and until then holds back what it has written (turn.go).
package inorder

import (
	"errors"
	"io"
	"runtime"
	"sync/atomic"
)

const (
	// A batch ends once its items have this size together, which is milliseconds of
	// work and so hides the cost of handing it over.
	batchSize = 1 << 16
	// No further batch is read while those under way have this size together. So
	// large items go one at a time, and need no more memory than a single one.
	sizeUnderWay = 16 * batchSize
)

// Each visits the items that next returns before io.EOF; size tells about how
// much work and memory one is. Each worker gets its visitor from newVisitor, with two
// writers. What is written to them reaches first and second in the order of the
// items, and stops at the first error, as if there were one goroutine.
func Each[T any](next func() (T, error), size func(T) int, first, second io.Writer, newVisitor func(first, second io.Writer) func(T) error) error {
	// A stream keeps so little alive that the collector would run all the time.
	// These pages are never touched, but they count as alive and space it out.
	defer runtime.KeepAlive(make([]byte, 16<<20))

	maxWorkers := 2 * runtime.GOMAXPROCS(0) // some are always waiting for their turn
	team := team[T]{done: make(chan *worker[T], maxWorkers)}
	last := make(chan error, 1) // gets the outcome of all batches so far
	last <- nil
	var failed atomic.Bool
	for more := true; more; {
		w := team.idleWorker()
		if failed.Load() {
			break
		}
		if w == nil {
			w = new(worker[T])
			w.outputs = [2]*turnWriter{{turn: &w.turn, to: first}, {turn: &w.turn, to: second}}
			w.visit = newVisitor(w.outputs[0], w.outputs[1])
		}
		readErr := w.read(next, size)
		more = readErr == nil
		if errors.Is(readErr, io.EOF) {
			readErr = nil
		}
		w.turn = turn{before: last, after: make(chan error, 1)}
		last = w.turn.after
		team.start(w, func() {
			if !w.turn.finish(w.work(), readErr) {
				failed.Store(true)
			}
		})
	}
	return <-last
}

// A worker is a visitor, with the batch that it is to visit.
type worker[T any] struct {
	visit   func(T) error
	outputs [2]*turnWriter
	turn    turn
	batch   []T
	size    int // of the batch
}

// read fills the batch, and returns the error that cut it short, if any.
func (w *worker[T]) read(next func() (T, error), size func(T) int) error {
	w.batch, w.size = w.batch[:0], 0
	for w.size < batchSize {
		item, err := next()
		if err != nil {
			return err
		}
		w.batch = append(w.batch, item)
		w.size += 1 + size(item)
	}
	return nil
}

// work visits the batch up to its first error, and writes what that has given.
func (w *worker[T]) work() (err error) {
	for i := 0; i < len(w.batch) && err == nil; i++ {
		err = w.visit(w.batch[i])
	}
	clear(w.batch) // so that an idle worker keeps no item alive
	return errors.Join(err, w.outputs[0].flush(), w.outputs[1].flush())
}

// A team keeps count of the workers. Only the reading goroutine uses it.
type team[T any] struct {
	done     chan *worker[T] // its capacity is the most workers that there may be
	idle     []*worker[T]
	busy     int
	busySize int
}

func (t *team[T]) start(w *worker[T], work func()) {
	t.busy++
	t.busySize += w.size
	go func() {
		work()
		t.done <- w
	}()
}

// idleWorker waits until another batch may be read. It returns the worker that has
// finished last, whose buffers have grown already, or nil if a new one is needed.
func (t *team[T]) idleWorker() *worker[T] {
	for len(t.done) > 0 || t.busy == cap(t.done) || t.busySize >= sizeUnderWay {
		w := <-t.done
		t.busy--
		t.busySize -= w.size
		t.idle = append(t.idle, w)
	}
	if len(t.idle) == 0 {
		return nil
	}
	w := t.idle[len(t.idle)-1]
	t.idle = t.idle[:len(t.idle)-1]
	return w
}
