package mem

import "slices"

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
	alignment = 16      // of arrays, which is enough for any element
	maxSlab   = 8 << 20 // bytes that a solver may keep between calls
)

func aligned(size int) int { return (size + alignment - 1) &^ (alignment - 1) }

// Take returns n elements with arbitrary contents, valid until [Pool.Drain].
// After that, to touch them may crash the program.
func Take[T any](p *Pool, n int) []T { return take[T](p, n, false) }

// TakeZeroed is like [Take], but the elements are zero.
func TakeZeroed[T any](p *Pool, n int) []T { return take[T](p, n, true) }

// TakeEmpty is like [Take], but returns an empty slice with room for n elements.
func TakeEmpty[T any](p *Pool, n int) []T { return Take[T](p, n)[:0] }

func take[T any](p *Pool, n int, zeroed bool) []T {
	size := aligned(bytesFor[T](n))
	if p == nil || size == 0 || !isFlat[T]() {
		return Make[T](n)[:n:n]
	}
	return elementsOf[T](p.bytes(size, zeroed))[:n:n]
}

// bytes prefers the slab, then a free piece, then fresh memory.
func (p *Pool) bytes(size int, zeroed bool) (b []byte) {
	const tooMany = maxSlab + 1 // counting stops here, or the sum could overflow 32 bits
	p.asked = min(p.asked+min(size, tooMany), tooMany)
	if p.asked <= len(p.slab) {
		b = p.slab[p.asked-size : p.asked]
	} else {
		b = p.carve(size)
	}
	if b == nil {
		return p.fresh(size)
	}
	if zeroed {
		clear(b)
	}
	return b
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
	b.mapped = b.bytes != nil
	if !b.mapped {
		b.bytes = Make[byte](size)
	}
	p.blocks = append(p.blocks, b)
	return b.bytes
}

// Give declares that the arrays are no longer needed, so that later ones can
// have their memory.
func Give[T any](p *Pool, arrays ...[]T) {
	for _, s := range arrays {
		if b := bytesOf(s); len(b) >= tiny {
			p.put(b)
		}
	}
}

// Clip gives away the room that s has beyond its length.
func Clip[T any](p *Pool, s []T) []T {
	b, used := bytesOf(s), aligned(len(s)*sizeOf[T]())
	if len(b)-used >= tiny {
		p.put(b[used:])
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
