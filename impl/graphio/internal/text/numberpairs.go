package text

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/bits"
)

// pairPadding is how far parse may look beyond the text.
const pairPadding = 32

// A blockBuffer has a fixed size, which spares the inner loop its bounds checks.
type blockBuffer [blockSize + pairPadding]byte

// A PairSyntax describes the lines that ReadPairs accepts: two plain numbers
// below Limit, then Extra more fields, with one Separator between fields.
// Empty lines are passed over.
type PairSyntax struct {
	Separator byte
	Limit     uint64
	Extra     int
	// Weight is the place from 0 of an extra field that holds a whole number, which is
	// wanted; or it is 0.
	Weight int
	// Unsigned is set if no extra field may begin with a minus.
	Unsigned bool
}

// parse parses buf[:size], which ends with a line end, into r. It returns the number of
// ends.
func (p PairSyntax) parse(r room, buf *blockBuffer, size int) (n int, ok bool) {
	triples := p.Extra == 1
	for i := 0; i < size; {
		start := i
		if p.Extra == 0 {
			i, n = p.parseShort(r.ends, n, buf, i, size)
		} else if triples {
			i, n = p.parseTriples(r, n, buf, i, size)
			triples = i > start // the third field is of another kind, such as a fraction
		}
		if i == size {
			break
		}
		end := i + bytes.IndexByte(buf[i:size], '\n')
		if line := bytes.TrimSuffix(buf[i:end], []byte("\r")); len(line) > 0 {
			if !p.parseLine(&r, n, line) {
				return 0, false
			}
			n += 2
		}
		i = end + 1
	}
	return n, true
}

// parseTriples is parseShort for lines of three numbers.
func (p PairSyntax) parseTriples(r room, n int, buf *blockBuffer, i, size int) (int, int) {
	for i < size {
		line := (*[pairPadding]byte)(buf[i&(blockSize-1):])
		x := binary.LittleEndian.Uint64(line[:]) ^ asciiZeros
		a := firstByte(nonDigits(x))
		y := binary.LittleEndian.Uint64(line[a+1:]) ^ asciiZeros
		b := firstByte(nonDigits(y))
		z := binary.LittleEndian.Uint64(line[a+b+2:]) ^ asciiZeros
		c := firstByte(nonDigits(z))
		u, v := digitsValue(x, a), digitsValue(y, b)
		areVertices := u >= leastOfLength[a] && v >= leastOfLength[b] && u < p.Limit && v < p.Limit
		end := a + b + c + 2
		if line[end] == '\r' {
			end++
		}
		if !areVertices || c == 0 || line[a] != p.Separator || line[a+1+b] != p.Separator || line[end] != '\n' {
			break
		}
		r.ends[n+1], r.ends[n] = int32(v), int32(u)
		if r.weights != nil {
			r.weights[n/2] = int64(digitsValue(z, c))
		}
		n += 2
		i += int(end) + 1
	}
	return i, n
}

// parseShort is the inner loop. It parses lines from buf[i:size] into room[n:]
// for as long as they hold just two numbers of up to eight digits, eight bytes
// at a time, and returns the new i and n.
//
// Finding a line's end from its numbers is a long chain of steps, and the next
// line would wait for it. So the end is guessed by a short search near where
// the last one was, and the processor runs ahead while the guess is verified.
func (p PairSyntax) parseShort(room []int32, n int, buf *blockBuffer, i, size int) (int, int) {
	for near := uint(0); i < size; {
		line := (*[pairPadding]byte)(buf[i&(blockSize-1):])
		guess := near + firstByte(lineFeeds(binary.LittleEndian.Uint64(line[near&15:])))
		x := binary.LittleEndian.Uint64(line[:]) ^ asciiZeros
		a := firstByte(nonDigits(x))
		y := binary.LittleEndian.Uint64(line[a+1:]) ^ asciiZeros
		b := firstByte(nonDigits(y))
		u, v := digitsValue(x, a), digitsValue(y, b)
		if line[a] != p.Separator || u < leastOfLength[a] || v < leastOfLength[b] || u >= p.Limit || v >= p.Limit {
			break
		}
		end := a + 1 + b
		if line[end] != '\n' {
			end++
			if line[end-1] != '\r' || line[end] != '\n' {
				break
			}
		}
		room[n+1], room[n] = int32(v), int32(u)
		n += 2
		if guess == end {
			i += int(guess) + 1
			continue
		}
		i, near = i+int(end)+1, max(end, 4)-4
	}
	return i, n
}

const (
	asciiZeros = 0x3030303030303030
	lowBits    = 0x0101010101010101
	highBits   = 0x8080808080808080
)

// leastOfLength rules out empty numbers and leading zeros: "007" is not the
// same name as "7".
var leastOfLength = [16]uint64{1 << 63, 0, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7}

// nonDigits sets the high bit of the first byte of x that is ten or more, and
// of none before it. A carry only spoils later bytes.
func nonDigits(x uint64) uint64 { return (x + (0x80-10)*lowBits | x) & highBits }

// lineFeeds does the same for the first line feed in ASCII text.
func lineFeeds(x uint64) uint64 { return (x ^ '\n'*lowBits - lowBits) & highBits }

// firstByte returns the place of the first byte that is not zero, or 8.
func firstByte(x uint64) uint { return uint(bits.TrailingZeros64(x)) / 8 }

// toTop holds the factors that move the lowest n bytes of a word to its top.
var toTop = [16]uint64{0, 1 << 56, 1 << 48, 1 << 40, 1 << 32, 1 << 24, 1 << 16, 1 << 8, 1}

// digitsValue returns the number whose digits are the lowest n bytes of x. Each
// step joins neighbouring groups of digits.
func digitsValue(x uint64, n uint) uint64 {
	x = x * (toTop[n] * (10<<8 + 1)) >> 8 & 0x00ff00ff00ff00ff
	x = x * (100<<16 + 1) >> 16 & 0x0000ffff0000ffff
	return x * (10000<<32 + 1) >> 32
}

// ShortNumber returns the plain number in the lowest n bytes of x, if there is one.
func ShortNumber(x uint64, n uint) (uint64, bool) {
	x ^= asciiZeros
	v := digitsValue(x, n&15)
	return v, firstByte(nonDigits(x)) >= n && v >= leastOfLength[n&15]
}

// parseLine parses any line of the syntax into the places of r from end n on.
func (p PairSyntax) parseLine(r *room, n int, line []byte) bool {
	for k := range 2 + p.Extra {
		i := 0
		for i < len(line) && line[i] != p.Separator && isDigit(line[i]) {
			i++
		}
		switch {
		case k < 2:
			v, _ := ParseCount(line[:i])
			if !IsPlainNumber(line[:i]) || uint64(v) >= p.Limit {
				return false
			}
			r.ends[n+k] = int32(v)
		case k == p.Weight:
			r.weights[n/2], _ = ParseCount(line[:i])
			if r.weights[n/2] == math.MaxInt64 {
				return false // it may not fit
			}
		case p.Unsigned && len(line) > 0 && line[0] == '-':
			return false
		default:
			for i < len(line) && line[i] != p.Separator && line[i] > '#' && line[i] <= 'z' {
				i++
			}
		}
		if k == 1+p.Extra {
			return i > 0 && i == len(line)
		}
		if i == 0 || i == len(line) || line[i] != p.Separator {
			break
		}
		line = line[i+1:]
	}
	return false
}
