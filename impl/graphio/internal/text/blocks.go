package text

import (
	"bytes"
	"io"
	"runtime"
	"sync"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// This file reads long runs of lines that each hold two numbers, on all cores.
//
// Workers take turns to read a block of whole lines and to reserve room in the
// final array for as many edges as the block has lines. They parse at the same
// time, and then commit in the order of the file. The first block with anything
// unusual in it ends the run, and goes back to the source together with those
// after it. So the caller's line-by-line parser sees every odd line and words
// every error, and this code only has to be right about what it accepts.

const (
	blockSize = 128 << 10 // stays in the second-level cache from read to parse
	// MaxWorkers bounds the cores that one file takes.
	MaxWorkers = 8
)

// A pairRun is one run of ReadPairs.
type pairRun struct {
	s      *Source
	syntax PairSyntax
	most   int // the most edges to accept
	guess  int // how many are expected

	turn     sync.Mutex // guards the source and the next three fields
	reserved int
	last     chan struct{} // closed once the latest block is committed
	stopped  bool

	// These belong to the worker that is committing. ends moves only while no
	// block is out.
	ends     []int32
	weights  []int64 // by edge, if the syntax has them
	used     int
	lines    int
	returned []io.Reader
}

// A block is some whole lines with the room for their edges.
type block struct {
	text        []byte
	lines       int
	room        room
	after, done chan struct{}
}

// A room has two places in ends for each line, and one in weights if those are wanted.
type room struct {
	ends    []int32
	weights []int64
}

// ReadPairs appends to ends the edges of as many of the next lines as it can,
// perhaps none, but no more than most in all. It expects about guess. If the syntax has
// weights, it also returns those of the new edges.
func (s *Source) ReadPairs(ends []int32, syntax PairSyntax, most, guess int) ([]int32, []int64) {
	if len(s.Peek(headSize+1)) <= headSize {
		return ends, nil // too short to be worth the workers
	}
	run := &pairRun{
		s: s, syntax: syntax, most: min(most, graph.MaxEdges), guess: guess,
		ends: ends, used: len(ends), reserved: len(ends), last: make(chan struct{}),
	}
	close(run.last)
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), MaxWorkers) - 1 {
		workers.Go(run.work)
	}
	run.work()
	workers.Wait()
	s.Line += run.lines
	if len(run.returned) > 0 {
		s.r = io.MultiReader(append(run.returned, s.detach())...)
	}
	if run.weights == nil {
		return run.ends[:run.used], nil
	}
	return run.ends[:run.used], run.weights[len(ends)/2 : run.used/2]
}

func (r *pairRun) work() {
	buf := new(blockBuffer)
	for {
		b, ok := r.take(buf[:blockSize])
		if !ok {
			return
		}
		n, ok := r.syntax.parse(b.room, buf, len(b.text))
		if !r.commit(b, n, ok) {
			r.turn.Lock()
			r.stopped = true
			r.turn.Unlock()
			return
		}
	}
}

// take reads the next block into buf.
func (r *pairRun) take(buf []byte) (block, bool) {
	r.turn.Lock()
	defer r.turn.Unlock()
	if r.stopped {
		return block{}, false
	}
	s := r.s
	n := copy(buf, s.unread)
	s.unread = s.unread[n:]
	n += s.readRaw(buf[n:], (len(buf)-n+1)/2)
	cut := bytes.LastIndexByte(buf[:n], '\n') + 1
	b := block{text: buf[:cut], lines: bytes.Count(buf[:cut], []byte("\n")), after: r.last, done: make(chan struct{})}
	r.stopped = cut == 0 || r.reserved/2+b.lines > r.most
	if r.stopped {
		cut = 0
	}
	s.putBack(buf[cut:n])
	if r.stopped {
		return block{}, false
	}
	if r.reserved+2*b.lines > cap(r.ends) || r.syntax.Weight > 0 && r.weights == nil {
		<-r.last
		r.grow(b)
	}
	b.room.ends = r.ends[r.reserved : r.reserved+2*b.lines]
	if r.weights != nil {
		b.room.weights = r.weights[r.reserved/2:][:b.lines]
	}
	r.reserved += 2 * b.lines
	r.last = b.done
	return b, true
}

// putBack makes text the start of what is unread.
func (s *Source) putBack(text []byte) {
	n := len(text) + len(s.unread)
	if n > len(s.buf) {
		s.buf = make([]byte, n)
	}
	copy(s.buf[len(text):], s.unread)
	copy(s.buf, text)
	s.unread = s.buf[:n]
}

// grow makes room for b and, with luck, for all that follows. Pages that are
// never written cost no memory, but a header is still believed only as far as
// the size of the file, or the text so far, bears it out.
func (r *pairRun) grow(b block) {
	const shortestLine, trusted = 4, 4 << 20
	need := int64(r.used/2 + b.lines)
	edges := 2 * need
	switch size, guess := r.s.size, int64(r.guess); {
	case guess >= need && size >= 0:
		edges = min(guess, size/shortestLine)
	case guess >= need:
		edges = min(guess, max(8*need, trusted))
	case size >= 0:
		edges = max(edges, int64(1.02*float64(size)*float64(b.lines)/float64(len(b.text))))
	}
	old := r.ends
	r.ends = mem.Make[int32](2 * int(max(need, min(edges, int64(r.most)))))
	r.reserved = copy(r.ends, old[:r.used])
	mem.Release(&old)
	if r.syntax.Weight > 0 {
		oldWeights := r.weights
		r.weights = mem.Make[int64](cap(r.ends) / 2)
		copy(r.weights, oldWeights[:min(len(oldWeights), r.used/2)])
		mem.Release(&oldWeights)
	}
}

// commit waits for the blocks before b, and then accepts its n ends, or gives
// it back. It reports which.
func (r *pairRun) commit(b block, n int, ok bool) bool {
	<-b.after
	defer close(b.done)
	if !ok || len(r.returned) > 0 {
		r.returned = append(r.returned, bytes.NewReader(b.text))
		return false
	}
	place := r.ends[r.used : r.used+n]
	if n > 0 && &place[0] != &b.room.ends[0] { // blank lines have left a gap
		copy(place, b.room.ends)
		if r.weights != nil {
			copy(r.weights[r.used/2:], b.room.weights[:n/2])
		}
	}
	r.used += n
	r.lines += b.lines
	return true
}
