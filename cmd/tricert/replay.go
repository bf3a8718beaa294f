package main

import (
	"io"
	"sync"
)

// A replay keeps what is read from a stream, so that several playbacks can each
// read all of it.
type replay struct {
	sync.Mutex
	source io.Reader
	kept   []byte
	single bool
}

// stopKeeping declares that the first playback stays the only one. r may be nil.
func (r *replay) stopKeeping() {
	if r != nil {
		r.Lock()
		defer r.Unlock()
		r.kept, r.single = nil, true
	}
}

type playback struct {
	*replay
	at int
}

func (p *playback) Read(b []byte) (n int, err error) {
	p.Lock()
	defer p.Unlock()
	if p.at < len(p.kept) {
		n = copy(b, p.kept[p.at:])
	} else if n, err = p.source.Read(b); !p.single {
		p.kept = append(p.kept, b[:n]...)
	}
	p.at += n
	return n, err
}
