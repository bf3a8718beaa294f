package cert

import (
	"math/big"
	"math/bits"
	"strconv"
)

// An Amount is the whole number Hi·2^64 + Lo: the weight of a cut, or the flow along
// an edge. One weight fits an int64, but a sum of them need not.
type Amount struct{ Hi, Lo uint64 }

// An amount in a file is below 2^amountBits. All finite weights of the largest graph
// add up to less than 2^92.
const amountBits = 96

// Big returns a as a new big integer.
func (a Amount) Big() *big.Int {
	x := new(big.Int).SetUint64(a.Hi)
	return x.Lsh(x, 64).Or(x, new(big.Int).SetUint64(a.Lo))
}

// String returns a in decimal.
func (a Amount) String() string { return string(a.appendTo(nil)) }

func (a Amount) appendTo(text []byte) []byte {
	if a.Hi == 0 {
		return strconv.AppendUint(text, a.Lo, 10)
	}
	return a.Big().Append(text, 10)
}

// withDigit returns the amount that is written as a and then digit.
func (a Amount) withDigit(digit uint64) Amount {
	high, low := bits.Mul64(a.Lo, 10)
	low, carry := bits.Add64(low, digit, 0)
	return Amount{Hi: 10*a.Hi + high + carry, Lo: low}
}

// amounts is a section with one amount in each row.
func amounts(name string, field *[]Amount) section {
	const numbersPerAmount = 4 // as Size counts them, at four bytes each
	return section{
		name: name,
		rows: func() int { return len(*field) },
		size: func() int { return numbersPerAmount * len(*field) },
		write: func(w *Writer) {
			for _, a := range *field {
				if len(w.buf) >= bufferSize {
					w.flush()
				}
				w.buf = append(a.appendTo(w.buf), '\n')
			}
		},
		read: func(r *Reader, rows int) error {
			for range rows {
				a, err := r.readAmount()
				if err != nil {
					return err
				}
				*field = append(roomy(*field), a)
			}
			return nil
		},
	}
}

// readAmount reads a line that holds one amount.
func (r *Reader) readAmount() (a Amount, err error) {
	r.line++
	started, ended := false, false
	for r.fill() {
		c := r.buf[0]
		r.buf = r.buf[1:]
		switch {
		case c == '\n' && started:
			return a, nil
		case c == ' ' || c == '\t' || c == '\r':
			ended = started
		case c < '0' || c > '9' || ended:
			return a, r.errorf("want a row of one amount, found %q", c)
		default:
			a, started = a.withDigit(uint64(c-'0')), true
		}
		if a.Hi>>(amountBits-64) != 0 {
			return a, r.errorf("an amount is 2^%d or more", amountBits)
		}
	}
	return a, r.cutShort()
}
