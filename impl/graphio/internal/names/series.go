package names

import (
	"bytes"
	"encoding/binary"

	"github.com/tricert/tricert/impl/graphio/internal/text"
	"github.com/tricert/tricert/internal/base/mem"
)

// A series finds names such as "n0", "n1", ... by their serial numbers, in a plain
// array. Programs name vertices so more often than not, and then neighbours in
// the graph tend to be neighbours in memory, which no hash would allow.
type series struct {
	stem       string  // that of the first name
	word, mask uint64  // its first eight bytes
	numbers    []int32 // by serial: the number of the name plus 1, or 0
}

// serial returns the serial of a name, or -1 if it has none that is in the array.
// The name is one of some Texts, so whole words can be read from it.
func (s *series) serial(name []byte) int32 {
	digits := len(name) - len(s.stem)
	if digits < 1 || digits > 8 || (binary.LittleEndian.Uint64(name[:8])^s.word)&s.mask != 0 || len(s.stem) > 8 && string(name[:len(s.stem)]) != s.stem {
		return -1
	}
	serial, ok := text.ShortNumber(binary.LittleEndian.Uint64(name[len(s.stem):][:8]), uint(digits))
	if !ok || serial >= uint64(len(s.numbers)) {
		return -1
	}
	return int32(serial)
}

// reserve sizes the array by the number of names, so that a few large serials
// cost no memory. If some known names are hashed, the larger array may take them in.
func (s *series) reserve(known, coming *Texts, hashed bool) {
	if s.numbers == nil && coming.Len() > 0 {
		s.stem = string(bytes.TrimRight(coming.At(0), "0123456789"))
		s.word, s.mask = binary.LittleEndian.Uint64(coming.At(0)[:8]), 1<<(8*min(len(s.stem), 8))-1
	}
	need, old := known.Len()+coming.Len(), s.numbers
	if 2*need <= len(old) {
		return
	}
	s.numbers = mem.Make[int32](4 * need)
	copy(s.numbers, old)
	mem.Release(&old)
	for v := int32(0); hashed && int(v) < known.Len(); v++ {
		if serial := s.serial(known.At(v)); serial >= 0 {
			s.numbers[serial] = v + 1
		}
	}
}
