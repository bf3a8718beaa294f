package inorder

import (
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"
)

// TestEachInOrder covers one batch and many, output that is held and output
// that is too long for that, and one thread and several.
func TestEachInOrder(t *testing.T) {
	const size, perBatch = 10, batchSize / 11
	answer := func(line int) string {
		if line%perBatch == 2 {
			return strings.Repeat("x", batchOutput+1)
		}
		return fmt.Sprintln(line)
	}
	errStop := errors.New("stop")
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, c := range []struct{ threads, items, failAt int }{
		{1, 3, 0}, {4, 3, 2}, {1, 5 * perBatch, 0}, {4, 5 * perBatch, 0}, {4, 5 * perBatch, 2*perBatch - 9},
	} {
		runtime.GOMAXPROCS(c.threads)
		line := 0
		next := func() (int, error) {
			if line++; line > c.items {
				return 0, io.EOF
			}
			return line, nil
		}
		var got, want strings.Builder
		for line := 1; line <= c.items && line != c.failAt; line++ {
			want.WriteString(answer(line))
		}
		// The second batch, if there is one, gets ahead of the first.
		ahead := make(chan struct{})
		err := Each(next, func(int) int { return size }, &got, io.Discard, func(out, _ io.Writer) func(int) error {
			return func(line int) error {
				switch {
				case line == c.failAt:
					return errStop
				case line == perBatch+2:
					close(ahead)
				case line == 1 && c.items > perBatch:
					<-ahead
				}
				_, err := io.WriteString(out, answer(line))
				return err
			}
		})
		if errors.Is(err, errStop) != (c.failAt > 0) || got.String() != want.String() {
			t.Errorf("%+v: error %v and %d bytes, want %d in order", c, err, got.Len(), want.Len())
		}
	}
}

func TestLargeItemsGoOneAtATimeToOneWorker(t *testing.T) {
	var read, visited atomic.Int32
	next := func() (int, error) {
		if ahead := read.Load() - visited.Load(); ahead > 0 {
			t.Errorf("an item is read while %d are under way", ahead)
		}
		if read.Add(1) > 20 {
			return 0, io.EOF
		}
		return sizeUnderWay, nil
	}
	workers := 0
	err := Each(next, func(size int) int { return size }, io.Discard, io.Discard, func(_, _ io.Writer) func(int) error {
		workers++
		return func(int) error {
			runtime.Gosched()
			visited.Add(1)
			return nil
		}
	})
	if err != nil || workers != 1 || visited.Load() != 20 {
		t.Errorf("error %v, %d workers, %d items visited", err, workers, visited.Load())
	}
}
