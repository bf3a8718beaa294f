package format

import (
	"bytes"
	"strconv"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/names"
)

// A Scale is that of package graphio, which explains it.
type Scale struct{ Decimals, Rounded int }

// PlacePoint turns the whole number at the end of text, from start on, into the
// decimal that it stands for.
func (s Scale) PlacePoint(text []byte, start int) []byte {
	zeros := func(n int) []byte { return bytes.Repeat([]byte("0"), max(n, 0)) }
	if s.Decimals == 0 || string(text[start:]) == "0" {
		return text
	} else if s.Decimals < 0 {
		return append(text, zeros(-s.Decimals)...)
	}
	digits := append(zeros(s.Decimals+1-len(text[start:])), text[start:]...)
	point := len(digits) - s.Decimals
	text = append(text[:start], digits[:point]...)
	if fraction := bytes.TrimRight(digits[point:], "0"); len(fraction) > 0 {
		text = append(append(text, '.'), fraction...)
	}
	return text
}

// AppendWeight appends the weight of edge e as an exact decimal, or "inf".
func (in Input) AppendWeight(dst []byte, e int32) []byte {
	if in.Graph.Weight(e) == graph.Infinite {
		return append(dst, "inf"...)
	}
	return in.Scale.PlacePoint(strconv.AppendInt(dst, in.Graph.Weight(e), 10), len(dst))
}

// WeightText returns the weight of edge e, for a format that spells infinity its own way.
func (in Input) WeightText(e int32, infinity string) string {
	if in.Graph.Weight(e) == graph.Infinite {
		return infinity
	}
	return string(in.AppendWeight(nil, e))
}

// A weightList holds the weights of entries. Whole numbers, which are the common
// case, take no more room than they will on the graph.
type weightList struct {
	digits []int64
	shifts []shift // shorter than digits if the last weights are whole
}

// A shift is the rest of a [number] that is not negative.
type shift struct {
	exponent int16
	cutOff   bool
}

func (l *weightList) add(x number) {
	if x.exponent != 0 || x.cutOff {
		l.shifts = append(padded(l.shifts, len(l.digits), shift{}), shift{x.exponent, x.cutOff})
	}
	l.digits = append(names.Reserve(l.digits, 1), x.digits)
}

func (l *weightList) at(entry int) number {
	if entry >= len(l.shifts) {
		return number{digits: l.digits[entry]}
	}
	return number{digits: l.digits[entry], exponent: l.shifts[entry].exponent, cutOff: l.shifts[entry].cutOff}
}

// decimals returns how many decimal places the weights need, or else the most with
// which all of them fit. That is negative if even whole numbers are too large.
func (l *weightList) decimals() int {
	if len(l.shifts) == 0 {
		return 0
	}
	needed, fitting := 0, maxExponent
	for entry := range l.digits {
		x := l.at(entry)
		if x.digits == 0 || x.digits == graph.Infinite {
			continue
		}
		places := -int(x.exponent)
		needed = max(needed, places)
		// Zeros cannot stand in for digits that were cut off.
		for digits := x.digits; !x.cutOff && digits <= maxDigits/10 && places < fitting; digits *= 10 {
			places++
		}
		fitting = min(fitting, places)
	}
	return min(needed, fitting)
}

// scaled returns x times ten to the decimals, which must fit, as the nearest whole
// number. The error is less than 1.
func (x number) scaled(decimals int) (weight int64, rounded bool) {
	weight, rounded = x.digits, x.cutOff
	if weight == 0 || weight == graph.Infinite {
		return weight, false
	}
	power := int(x.exponent) + decimals
	for ; power > 0; power-- {
		weight *= 10
	}
	var lastDigit int64
	for ; power < 0 && (weight > 0 || lastDigit > 0); power++ {
		weight, lastDigit = weight/10, weight%10
		rounded = rounded || lastDigit != 0
	}
	if lastDigit >= 5 {
		weight++
	}
	return weight, rounded
}

// padded returns list with filler appended until it has n elements. Nothing else may use
// the array of list.
func padded[T any](list []T, n int, filler T) []T {
	for len(list) < n {
		list = append(names.Reserve(list, 1), filler)
	}
	return list
}
