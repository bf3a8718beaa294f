package rows

import (
	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// ReadNumbers is [text.Source.ReadPairs] for a reader that has handed over its first entry.
// It hands over the weights that it reads, and reads nothing if the options need more of a
// row than that.
func ReadNumbers(s *format.Source, ends []int32, syntax text.PairSyntax, most, guess int) []int32 {
	column, onlyWeight := s.OnlyWeight()
	o := &s.Options
	switch {
	case onlyWeight && column >= 2:
		syntax.Weight = column
	case o.Where != "" || o.Count != "" || o.Weight != "" || o.Record:
		return ends
	}
	if syntax.Weight > 1+syntax.Extra {
		return ends
	}
	syntax.Unsigned = s.Watches()
	ends, weights := s.ReadPairs(ends, syntax, most, guess)
	if len(weights) > 0 {
		s.AddWholeWeights(weights)
	}
	return ends
}
