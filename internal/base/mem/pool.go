package mem

import (
	"slices"
	"unsafe"
)

// A Pool holds the scratch arrays of one call of a solver, and passes the
// memory of finished ones on to the next. A fresh page costs a fault and has to
// be cleared, which together is more than most passes spend on it. The zero
// value is an empty pool. A nil pool hands out ordinary slices.
type Pool struct {
	free   [][]byte
	blocks []block // the large ones, whole

	// A solver that is called again and again on small graphs takes its arrays
	// one after another from a slab, as large as two calls in a row asked for.
	slab        []byte
	asked, last int // bytes, in this call and the last
}

type block struct {
	bytes  []byte
	mapped bool // outside the Go heap
}

const (
	alignment = 16 // of arrays
	maxSlab   = 8 << 20
)

func aligned(size int) int { return (size + alignment - 1) &^ (alignment - 1) }

// Take returns n elements with arbitrary contents, valid until [Pool.Drain].
// After that, to touch them may crash the program.
func Take[T any](p *Pool, n int) []T { return unsafe.Slice((*T)(p.take(n*sizeOf[T](), false)), n) }

// TakeZeroed is like [Take], but the elements are zero.
func TakeZeroed[T any](p *Pool, n int) []T { return unsafe.Slice((*T)(p.take(n*sizeOf[T](), true)), n) }

// TakeEmpty is like [Take], but returns an empty slice with room for n elements.
func TakeEmpty[T any](p *Pool, n int) []T { return Take[T](p, n)[:0] }

// take prefers the slab, then a free piece, then fresh memory.
func (p *Pool) take(size int, zeroed bool) unsafe.Pointer {
	size = aligned(size)
	if p == nil || size == 0 {
		return start(Make[byte](size))
	}
	var b []byte
	if p.asked += size; p.asked <= len(p.slab) {
		b = p.slab[p.asked-size : p.asked]
	} else if b = p.carve(size); b == nil {
		return start(p.fresh(size))
	}
	if zeroed {
		clear(b)
	}
	return start(b)
}

// carve cuts from the smallest free piece that has room, if any has.
func (p *Pool) carve(size int) (b []byte) {
	var best *[]byte
	for i := range p.free {
		if piece := &p.free[i]; len(*piece) >= size && (best == nil || len(*piece) < len(*best)) {
			best = piece
		}
	}
	if best != nil {
		b, *best = (*best)[:size], (*best)[size:]
	}
	return b
}

func (p *Pool) fresh(size int) []byte {
	if size < tiny/2 { // more are likely to follow
		b := make([]byte, tiny)
		p.put(b[size:])
		return b
	}
	if size < large {
		return make([]byte, size)
	}
	p.Trim() // what is free has just proved too small
	var b block
	if !ownProcess.Load() {
		b.bytes = mapPages(size)
	}
	if b.mapped = b.bytes != nil; !b.mapped {
		b.bytes = Make[byte](size)
	}
	p.blocks = append(p.blocks, b)
	return b.bytes
}

// Give declares that the arrays are no longer needed, so that later ones can
// have their memory.
func Give[T any](p *Pool, arrays ...[]T) {
	for _, s := range arrays {
		if cap(s)*sizeOf[T]() >= tiny {
			p.put(bytesOf(s))
		}
	}
}

// Clip gives away the room that s has beyond its length.
func Clip[T any](p *Pool, s []T) []T {
	if (cap(s)-len(s))*sizeOf[T]() >= tiny {
		p.put(bytesOf(s)[aligned(len(s)*sizeOf[T]()):])
	}
	return slices.Clip(s)
}

func (p *Pool) put(b []byte) {
	if p == nil {
		return
	}
	if p.free == nil {
		p.free = make([][]byte, 0, 32)
	}
	p.free = append(p.free, b)
}

// Trim returns the pages of finished large arrays to the system. A solver calls
// it before it makes its result, which cannot come from the pool.
func (p *Pool) Trim() {
	for i := 0; p != nil && i < len(p.free); i++ {
		Release(&p.free[i])
	}
}

// Drain ends a call, and with it all arrays that were taken.
func (p *Pool) Drain() {
	for _, b := range p.blocks {
		if b.mapped {
			unmapPages(b.bytes)
		} else {
			dropPages(b.bytes)
		}
	}
	if len(p.slab) < min(p.asked, p.last) && p.asked <= maxSlab {
		p.slab = make([]byte, min(p.asked, p.last))
	}
	clear(p.free)
	p.free, p.blocks, p.asked, p.last = p.free[:0], nil, 0, p.asked
}
