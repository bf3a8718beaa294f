// Package replay lets a stream, such as a pipe, be read more than once.
//
// What has been read is kept in memory while it is short, and then in a temporary file,
// so that a long stream takes no more memory than a file would.
package replay

import (
	"fmt"
	"io"
	"os"
	"sync"
)

// inMemory is how many bytes are kept without a file.
const inMemory = 4 << 20

// A Stream keeps what is read from its source, so that each of several readers
// gets all of it. Close it when done.
type Stream struct {
	mu     sync.Mutex
	source io.Reader
	length int64 // of what has been read from the source

	start []byte   // the first bytes
	rest  *os.File // the others, or nil
	// lost is why bytes are no longer kept. It troubles only a reader that has fallen behind.
	lost    error
	stopped bool // by StopKeeping
}

// New returns the stream of source.
func New(source io.Reader) *Stream { return &Stream{source: source} }

// Reader returns a reader from the start.
func (s *Stream) Reader() io.Reader { return &playback{Stream: s} }

// StopKeeping declares that only one reader will go on. It may still read what has been
// kept. s may be nil.
func (s *Stream) StopKeeping() {
	if s != nil {
		s.mu.Lock()
		defer s.mu.Unlock()
		s.stopped = true
	}
}

// Close removes what has been kept. s may be nil.
func (s *Stream) Close() {
	if s == nil {
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.stopped = true
	if s.rest != nil {
		_ = s.rest.Close()           // nothing in it is needed
		_ = os.Remove(s.rest.Name()) // for systems that cannot remove an open file
	}
}

// keep appends to what has been kept.
func (s *Stream) keep(b []byte) (err error) {
	if s.rest == nil && len(s.start)+len(b) <= inMemory {
		s.start = append(s.start, b...)
		return nil
	}
	if s.rest == nil {
		if s.rest, err = os.CreateTemp("", "tricert-stream-*"); err != nil {
			return err
		}
		_ = os.Remove(s.rest.Name()) // so that nothing is left however the program ends
	}
	_, err = s.rest.Write(b)
	return err
}

type playback struct {
	*Stream
	at int64
}

func (p *playback) Read(b []byte) (n int, err error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	switch {
	case p.at == p.length:
		n, err = p.source.Read(b)
		p.length += int64(n)
		if !p.stopped && p.lost == nil {
			p.lost = p.keep(b[:n])
		}
	case p.at < int64(len(p.start)):
		n = copy(b, p.start[p.at:])
	case p.lost != nil:
		err = fmt.Errorf("the stream must be read twice, but could not be kept (%s); save it as a file", p.lost.Error())
	default:
		n, err = p.rest.ReadAt(b[:min(int64(len(b)), p.length-p.at)], p.at-int64(len(p.start)))
	}
	p.at += int64(n)
	return n, err
}
