package mem

import "unsafe"

// A Pool passes the memory of finished large arrays on to the next ones. A
// fresh page costs a fault and has to be cleared, which together is more than
// most passes of a solver spend on it. The zero value is an empty pool, and a
// nil pool recycles nothing.
type Pool struct {
	free [][]byte
}

// cacheLine is the alignment of arrays from a pool.
const cacheLine = 64

// Take is like [Resize], but prefers the smallest piece of the pool that has
// room to fresh memory.
func Take[T any](p *Pool, s []T, n int) []T {
	if n <= cap(s) {
		return s[:n]
	}
	return carve[T](p, n, false)
}

// TakeZeroed is like [Zeroed], but takes from the pool as [Take] does.
func TakeZeroed[T any](p *Pool, s []T, n int) []T {
	if n <= cap(s) {
		return Zeroed(s, n)
	}
	return carve[T](p, n, true)
}

func carve[T any](p *Pool, n int, zeroed bool) []T {
	var element T
	size := (n*int(unsafe.Sizeof(element)) + cacheLine - 1) &^ (cacheLine - 1)
	if p == nil || size < large {
		return Make[T](n)
	}
	var best *[]byte
	for i := range p.free {
		if piece := &p.free[i]; len(*piece) > size && (best == nil || len(*piece) < len(*best)) {
			best = piece
		}
	}
	if best == nil {
		return Make[T](n)
	}
	s := unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(*best))), n)
	*best = (*best)[size:]
	if zeroed {
		clear(s)
	}
	return s
}

// Give is like [Release], but the pool gets the pages of a large slice.
func Give[T any](p *Pool, s *[]T) {
	if b := bytesOf(*s); len(b) >= large {
		p.put(b)
		*s = nil
	}
}

func (p *Pool) put(b []byte) {
	if p == nil {
		dropPages(b)
		return
	}
	p.free = append(p.free, b)
}

// Drain gives up the pages in the pool.
func (p *Pool) Drain() {
	for _, piece := range p.free {
		dropPages(piece)
	}
	p.free = nil
}
