package mem

import "unsafe"

// A Pool holds the scratch arrays of one call of a solver, and passes the
// memory of finished ones on to the next. A fresh page costs a fault and has to
// be cleared, which together is more than most passes spend on it. The zero
// value is an empty pool. A nil pool hands out ordinary slices.
type Pool struct {
	free   [][]byte
	blocks []block // the large ones, whole

	// A solver that is called again and again on small graphs takes its arrays
	// one after another from a slab, as large as two calls in a row asked for.
	slab               []byte
	used               int // of the slab
	asked, last, usual int // bytes: in this call, in the last, and in both of the last two
}

type block struct {
	bytes  []byte
	mapped bool // outside the Go heap
}

const (
	cacheLine = 64 // the alignment of arrays
	maxSlab   = 8 << 20
)

// Take returns n elements with arbitrary contents, valid until [Pool.Drain].
// After that, to touch them may crash the program.
func Take[T any](p *Pool, n int) []T {
	s, _ := take[T](p, n)
	return s
}

// TakeZeroed is like [Take], but the elements are zero.
func TakeZeroed[T any](p *Pool, n int) []T {
	s, fresh := take[T](p, n)
	if !fresh {
		clear(s)
	}
	return s
}

// TakeEmpty is like [Take], but returns an empty slice with room for n elements.
func TakeEmpty[T any](p *Pool, n int) []T { return Take[T](p, n)[:0] }

func take[T any](p *Pool, n int) (s []T, fresh bool) {
	if p == nil || n == 0 {
		return Make[T](n), true
	}
	var element T
	b, fresh := p.carve((n*int(unsafe.Sizeof(element)) + cacheLine - 1) &^ (cacheLine - 1))
	return unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(b))), n), fresh
}

// carve prefers the slab, then the smallest free piece that has room.
func (p *Pool) carve(size int) (b []byte, fresh bool) {
	if p.asked == 0 && len(p.slab) < p.usual && p.usual <= maxSlab {
		p.slab = make([]byte, p.usual)
	}
	p.asked += size
	if p.used+size <= len(p.slab) {
		p.used += size
		return p.slab[p.used-size:], false
	}
	var best *[]byte
	for i := range p.free {
		if piece := &p.free[i]; len(*piece) >= size && (best == nil || len(*piece) < len(*best)) {
			best = piece
		}
	}
	if best != nil {
		b, *best = *best, (*best)[size:]
		return b, false
	}
	if size < large {
		return make([]byte, size), true
	}
	p.blocks = append(p.blocks, newBlock(size))
	return p.blocks[len(p.blocks)-1].bytes, true
}

func newBlock(size int) block {
	if !ownProcess.Load() {
		if b := mapPages(size); b != nil {
			return block{b, true}
		}
	}
	return block{Make[byte](size), false}
}

// Give declares that the given arrays are no longer needed, so that later ones
// can have their memory.
func Give[T any](p *Pool, arrays ...[]T) {
	for _, s := range arrays {
		if b := bytesOf(s); p != nil && len(b) >= tiny {
			if p.free == nil {
				p.free = make([][]byte, 0, 32)
			}
			p.free = append(p.free, b)
		}
	}
}

// Trim returns the pages of finished large arrays to the system. A solver calls
// it before it makes its result, which cannot come from the pool.
func (p *Pool) Trim() {
	for i := range p.free {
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
	clear(p.free)
	*p = Pool{free: p.free[:0], slab: p.slab, last: p.asked, usual: min(p.asked, p.last)}
}
