package weighted

import (
	"encoding/binary"
	"math"
	"math/bits"

	"github.com/tricert/tricert/impl/cert"
)

// An amount is a capacity or an excess. The finite weights of a graph add up to less than
// 2^92, so a residual capacity fits 96 bits, and an excess 128.
type amount cert.Amount

// unlimited is more than any excess.
var unlimited = amount{Hi: math.MaxUint64}

func (a amount) isZero() bool { return a.Hi|a.Lo == 0 }

func (a amount) plus(b amount) amount {
	low, carry := bits.Add64(a.Lo, b.Lo, 0)
	high, _ := bits.Add64(a.Hi, b.Hi, carry)
	return amount{Hi: high, Lo: low}
}

// minus returns a - b, where b is at most a.
func (a amount) minus(b amount) amount {
	low, borrow := bits.Sub64(a.Lo, b.Lo, 0)
	high, _ := bits.Sub64(a.Hi, b.Hi, borrow)
	return amount{Hi: high, Lo: low}
}

func (a amount) less(b amount) bool {
	_, borrow := bits.Sub64(a.Lo, b.Lo, 0)
	_, borrow = bits.Sub64(a.Hi, b.Hi, borrow)
	return borrow != 0
}

func lesser(a, b amount) amount {
	if a.less(b) {
		return a
	}
	return b
}

// roughly returns a in floating point, which is 0 only if a is. Such numbers guide the
// choice of what to do next, and are never part of an answer.
func (a amount) roughly() float64 { return float64(int64(a.Hi))*(1<<64) + float64(a.Lo) }

// A word is a uint64 in a large array of structs. With a field that is aligned like a pointer,
// package mem could not tell that the array holds none, and would not pass its memory on.
type word [8]byte

func (w *word) get() uint64 { return binary.LittleEndian.Uint64(w[:]) }

func (w *word) set(x uint64) { binary.LittleEndian.PutUint64(w[:], x) }

// A cell is an amount in a large array.
type cell struct{ high, low word }

func (c *cell) get() amount { return amount{Hi: c.high.get(), Lo: c.low.get()} }

func (c *cell) set(a amount) {
	c.high.set(a.Hi)
	c.low.set(a.Lo)
}
