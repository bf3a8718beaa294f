package chain

import (
	"iter"
	"math/bits"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// Spares holds the chains that a sequence does not need in order to go on:
// single edges whose ends are both branch vertices already. In a dense graph
// that is nearly all. They can come last, and in the order of the input, where
// a checker finds their ends without a cache miss each.
type Spares []uint64 // a bit for each dart

// NewSpares returns an empty set, for a graph of m edges.
func NewSpares(pool *mem.Pool, m int) Spares { return mem.TakeZeroed[uint64](pool, m/32+1) }

// Add sets aside the chain that is the single dart d.
func (s Spares) Add(d graph.Dart) { s[d>>6] |= 1 << (d & 63) }

// Has reports whether dart d has been set aside. A nil set is empty.
func (s Spares) Has(d graph.Dart) bool { return s != nil && s[d>>6]>>(d&63)&1 == 1 }

// All yields the darts in order, and counts its steps.
func (s Spares) All(steps *int64) iter.Seq[graph.Dart] {
	return func(yield func(graph.Dart) bool) {
		for i, word := range s {
			*steps += int64(1 + bits.OnesCount64(word))
			for ; word != 0; word &= word - 1 {
				if !yield(graph.Dart(64*i + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}
