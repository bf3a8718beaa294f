package names

import (
	"bytes"

	"github.com/tricert/tricert/internal/base/mem"
)

// A series finds names such as "n0", "n1", ... by their serial numbers, in a plain
// array. Programs name vertices so more often than not, and then neighbours in
// the graph tend to be neighbours in memory, which no hash would allow.
type series struct {
	stem    string  // that of the first name
	numbers []int32 // by serial: the number of the name plus 1, or 0
}

// serial returns the serial of a name, or -1 if it has none that is in the array.
func (s *series) serial(name []byte) int32 {
	const mostDigits = 9
	if len(name) <= len(s.stem) || len(name) > len(s.stem)+mostDigits || string(name[:len(s.stem)]) != s.stem {
		return -1
	}
	digits, serial := name[len(s.stem):], 0
	for _, c := range digits {
		if c-'0' > 9 {
			return -1
		}
		serial = 10*serial + int(c-'0')
	}
	if serial >= len(s.numbers) || digits[0] == '0' && len(digits) > 1 {
		return -1
	}
	return int32(serial)
}

// reserve sizes the array by the number of names, so that a few large serials
// cost no memory. Known names that a larger array takes in are entered there.
func (s *series) reserve(known, coming *Texts) {
	if s.numbers == nil && coming.Len() > 0 {
		s.stem = string(bytes.TrimRight(coming.At(0), "0123456789"))
	}
	if need := known.Len() + coming.Len(); 2*need > len(s.numbers) {
		mem.Release(&s.numbers)
		s.numbers = mem.Make[int32](4 * need)
		for v := range int32(known.Len()) {
			if serial := s.serial(known.At(v)); serial >= 0 {
				s.numbers[serial] = v + 1
			}
		}
	}
}
