package format

import (
	"bytes"
	"cmp"
	"strconv"

	"github.com/tricert/tricert/impl/graph"
)

// A number is a decimal as the file spells it: digits times ten to the exponent. It
// never passes through floating point.
type number struct {
	digits   int64 // from 0 to maxDigits, or graph.Infinite
	exponent int16 // zero for a whole number that fits
	negative bool
	cutOff   bool // whether the file has more digits than fit, not all of them zero
}

const (
	maxDigits = graph.Infinite - 1
	// maxExponent is well beyond any double, and keeps a number short when it is
	// written out in full.
	maxExponent = 1000
)

// parseNumber reads a decimal such as 12, -0.5 or 1.5E+3, or inf or infinity in
// any letter case.
func parseNumber(text []byte) (x number, ok bool) {
	if len(text) > 0 && (text[0] == '-' || text[0] == '+') {
		x.negative = text[0] == '-'
		text = text[1:]
	}
	exponent, rest, ok := x.readDigits(text)
	switch {
	case !ok:
		x.digits = graph.Infinite
		return x, bytes.EqualFold(text, []byte("inf")) || bytes.EqualFold(text, []byte("infinity"))
	case len(rest) > 0:
		power, err := strconv.ParseInt(string(rest[1:]), 10, 16)
		if err != nil || rest[0] != 'e' && rest[0] != 'E' {
			return number{}, false
		}
		exponent += int(power)
	}
	if x.digits == 0 {
		return number{}, true
	}
	for ; !x.cutOff && exponent < 0 && x.digits%10 == 0; exponent++ {
		x.digits /= 10
	}
	for ; !x.cutOff && exponent > 0 && x.digits <= maxDigits/10; exponent-- {
		x.digits *= 10
	}
	x.exponent = int16(exponent)
	return x, -maxExponent <= exponent && exponent <= maxExponent
}

// readDigits reads digits with at most one decimal point, as many as fit. It returns
// the power of ten that they stand for, and the text after them.
func (x *number) readDigits(text []byte) (exponent int, rest []byte, ok bool) {
	afterPoint, full := false, false
	for ; len(text) > 0; text = text[1:] {
		if text[0] == '.' && !afterPoint {
			afterPoint = true
			continue
		}
		digit := int64(text[0] - '0')
		if digit > 9 {
			break
		}
		ok = true
		if afterPoint {
			exponent--
		}
		full = full || x.digits > (maxDigits-digit)/10
		if full {
			exponent++
			x.cutOff = x.cutOff || digit != 0
		} else {
			x.digits = 10*x.digits + digit
		}
	}
	return exponent, text, ok
}

// compare returns -1, 0 or 1 as x is less than, equal to or greater than y.
func (x number) compare(y number) int {
	if x.negative != y.negative {
		if x.negative {
			return -1
		}
		return 1
	}
	if x.negative {
		x, y = y, x
	}
	xPower, xDigits := x.scientific()
	yPower, yDigits := y.scientific()
	return cmp.Or(cmp.Compare(xPower, yPower), cmp.Compare(xDigits, yDigits))
}

// scientific returns the size of x with exactly 19 digits, so that the power of ten
// orders numbers first.
func (x number) scientific() (power int, digits uint64) {
	switch x.digits {
	case 0:
		return -2 * maxExponent, 0
	case graph.Infinite:
		return 2 * maxExponent, 0
	}
	power, digits = int(x.exponent), uint64(x.digits)
	for ; digits < 1e18; power-- {
		digits *= 10
	}
	return power, digits
}
