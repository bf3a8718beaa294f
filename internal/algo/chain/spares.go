package chain

import (
	"math/bits"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// Spares holds the chains that a sequence does not need in order to go on:
// single edges whose ends are both branch vertices already. In a dense graph
// that is nearly all. They can come last, and in the order of the input, where
// a checker finds their ends without a cache miss each. The zero value is ready
// for Reset.
type Spares struct {
	darts []uint64 // a bit for each
}

// Reset empties s, for a graph of m edges.
func (s *Spares) Reset(m int) { s.darts = mem.Zeroed(s.darts, m/32+1) }

// Add sets aside the chain that is the single dart d.
func (s *Spares) Add(d graph.Dart) { s.darts[d>>6] |= 1 << (d & 63) }

// AppendTo ends a sequence with the spare chains, and returns its steps.
func (s *Spares) AppendTo(sequence *Sequence) (steps int64) {
	before := len(sequence.Darts)
	for i, word := range s.darts {
		for ; word != 0; word &= word - 1 {
			sequence.Darts = append(sequence.Darts, graph.Dart(64*i+bits.TrailingZeros64(word)))
			sequence.EndPath()
		}
	}
	return int64(len(s.darts) + len(sequence.Darts) - before)
}
