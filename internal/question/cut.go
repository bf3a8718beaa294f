package question

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// cut is the form of the value of a minimum cut: a number of edges or of vertices, or a
// weight. It is inf if no cut is finite, and -1 if no vertices part the terminals.
type cut struct {
	ofVertices bool
	withSide   bool // a side of the cut, or the separator, follows the value; see side.go
	fractions  bool // the value is printed in the unit of [Input.Fractions]
}

// Counted returns the answer that a minimum cut has the given value.
func Counted[N int | int64](value N) Answer { return Answer{Value: big.NewInt(int64(value))} }

// provenCut returns the cut of a certificate: the edges or vertices that are removed, and
// one side, which is empty if there is no cut.
func provenCut(c cert.Certificate) (value *big.Int, removed, side []int32) {
	count := func(list []int32) *big.Int { return big.NewInt(int64(len(list))) }
	switch c := c.(type) {
	case *cert.MinCut:
		return count(c.Edges), c.Edges, c.Side
	case *cert.WeightedCut:
		if len(c.Side) > 0 {
			return c.Value.Big(), c.Edges, c.Side
		}
	case *cert.MaxFlow:
		if len(c.Side) > 0 {
			return c.Value.Big(), c.Edges, c.Side
		}
	case *cert.MinSeparator:
		connectivity, _ := c.Value()
		return big.NewInt(int64(connectivity)), c.Vertices, c.Side
	case *cert.TerminalSeparator:
		if c.Adjacent() {
			return big.NewInt(-1), nil, nil
		}
		return count(c.Vertices), c.Vertices, c.Side
	}
	return nil, nil, nil
}

func (f cut) Claim(_ *graph.Graph, c cert.Certificate) Answer {
	value, removed, side := provenCut(c)
	if f.ofVertices {
		side = removed
	}
	return Answer{Proof: c, Value: value, Side: side}
}

func (f cut) Compare(g *graph.Graph, got, right Answer) error {
	order := compareValues(got.Value, right.Value)
	if order == 0 && f.withSide && got.Proof == nil {
		return f.checkSide(g, got)
	}
	if order == 0 {
		return nil
	}
	d := &Difference{Kind: "too low", Detail: fmt.Sprintf("the answer is %s, and the right one is %s", f.Summary(got), f.Summary(right))}
	if order > 0 {
		witness := f.witness(g, right.Proof) // now, since the solver will reuse its certificate
		d.Kind, d.Witness = "too high", func() string { return witness }
	}
	return d
}

// compareValues orders two values, of which nil is infinite.
func compareValues(a, b *big.Int) int {
	switch {
	case a == b:
		return 0
	case a == nil:
		return 1
	case b == nil:
		return -1
	}
	return a.Cmp(b)
}

// witness describes the cut of a certificate, if it has a short one.
func (f cut) witness(g *graph.Graph, c cert.Certificate) string {
	_, removed, side := provenCut(c)
	switch {
	case len(side) == 0 || len(removed) > longestWitness:
		return ""
	case f.ofVertices && len(removed) > 0:
		return fmt.Sprintf("removing the vertices %v separates %s from the rest", removed, someVertices(side))
	case g.Directed():
		return describeCut(g, removed, someVertices(side), "the rest") + ", in that direction"
	}
	return describeCut(g, removed, someVertices(side), "the rest")
}

func (f cut) Print(_ *graph.Graph, a Answer) []byte {
	text := fmt.Appendln(nil, f.Summary(a))
	if f.withSide {
		text = appendLine(text, append([]int32{int32(len(a.Side))}, a.Side...))
	}
	return text
}

func (f cut) Summary(a Answer) string {
	switch {
	case a.Value == nil:
		return "inf"
	case f.fractions:
		return FractionText(a.Value)
	}
	return a.Value.String()
}

func (f cut) read(s *scanner, g *graph.Graph) Answer {
	a := Answer{Value: f.readValue(s)}
	if f.withSide {
		n := g.NumVertices()
		a.Side = s.vertices(s.number("a number of vertices", 0, n), n)
	}
	return a
}

// readValue takes a number in any way that floating point is printed, since libraries that
// weigh edges print 2.0. A whole number keeps every digit. A fraction stands for the nearest
// double, because languages print only the digits that tell doubles apart.
func (f cut) readValue(s *scanner) *big.Int {
	word := s.word()
	nearest, err := strconv.ParseFloat(string(word), 64) // refuses exponents too large to expand
	switch {
	case err == nil && math.IsInf(nearest, 1):
		return nil
	case err != nil || math.IsNaN(nearest) || math.IsInf(nearest, -1):
	case f.fractions:
		value := new(big.Rat).SetFloat64(nearest)
		if !value.Mul(value, big.NewRat(Denominator, 1)).IsInt() {
			s.wrongf("inexact", "the answer is %.40s, which is no multiple of 1/%d, as every weight is", word, Denominator)
		}
		return value.Num()
	default:
		if value, ok := new(big.Rat).SetString(string(word)); ok && value.IsInt() {
			return value.Num()
		}
	}
	if f.fractions {
		s.misplaced(word, "a number")
	}
	s.misplaced(word, "a whole number")
	return nil
}

// Denominator divides the weights under [Input.Fractions]. It is a power of two, so that
// doubles add them exactly, and the largest at which the six decimals of "%f" are enough.
const Denominator = 64

// FractionText returns numerator/[Denominator] as an exact decimal.
func FractionText(numerator *big.Int) string {
	const decimals = 6
	text := new(big.Rat).SetFrac(numerator, big.NewInt(Denominator)).FloatString(decimals)
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}
