// Package replay lets a stream be read more than once.
package replay

import (
	"io"
	"sync"
)

// A Stream keeps what is read from its source, so that each of several readers
// gets all of it.
type Stream struct {
	mu     sync.Mutex
	source io.Reader
	kept   []byte
	single bool
}

// New returns the stream of source.
func New(source io.Reader) *Stream { return &Stream{source: source} }

// Reader returns a reader from the start.
func (r *Stream) Reader() io.Reader { return &playback{Stream: r} }

// StopKeeping declares that the first reader stays the only one. r may be nil.
func (r *Stream) StopKeeping() {
	if r != nil {
		r.mu.Lock()
		defer r.mu.Unlock()
		r.kept, r.single = nil, true
	}
}

type playback struct {
	*Stream
	at int
}

func (p *playback) Read(b []byte) (n int, err error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.at < len(p.kept) {
		n = copy(b, p.kept[p.at:])
	} else if n, err = p.source.Read(b); !p.single {
		p.kept = append(p.kept, b[:n]...)
	}
	p.at += n
	return n, err
}
