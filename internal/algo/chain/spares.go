package chain

import (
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

// AppendTo ends a sequence with the spare chains, and returns its steps.
func (s Spares) AppendTo(sequence *Sequence) (steps int64) {
	for i, word := range s {
		for ; word != 0; word &= word - 1 {
			sequence.Add(graph.Dart(64*i + bits.TrailingZeros64(word)))
			steps++
		}
	}
	return steps + int64(len(s))
}
