package weighted

import (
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
