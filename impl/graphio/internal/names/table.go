package names

import (
	"hash/maphash"
	"math/bits"

	"github.com/tricert/tricert/internal/base/mem"
)

// A table numbers names in order of first mention. It is a hash table with
// linear probing, whose slots hold the top half of a hash above a number plus 1.
// Names of one numbered series bypass it.
type table struct {
	names  Texts
	series series
	slots  []uint64
	used   int    // slots
	shift  uint   // turns a hash or slot into its first place
	sink   uint64 // keeps the compiler from dropping the loads of warm
}

var seed = maphash.MakeSeed()

const (
	hashHalf = 0xffffffff << 32
	group    = 256 // names whose cache misses overlap
)

// number appends to numbers the number of each of the names.
func (t *table) number(numbers []int32, names *Texts) []int32 {
	var serialRoom [group]int32
	var hashRoom [group]uint64
	t.series.reserve(&t.names, names, t.used > 0)
	numbers = Reserve(numbers, names.Len())
	for first := int32(0); int(first) < names.Len(); first += group {
		serials, hashes := serialRoom[:min(group, names.Len()-int(first))], hashRoom[:0]
		for i := range serials {
			name := names.At(first + int32(i))
			serials[i] = t.series.serial(name)
			if serials[i] < 0 {
				hashes = append(hashes, maphash.Bytes(seed, name)&hashHalf)
			}
		}
		t.reserve(len(hashes))
		t.warm(serials, hashes)
		for i, serial := range serials {
			if serial < 0 {
				numbers, hashes = append(numbers, t.add(names.At(first+int32(i)), hashes[0])), hashes[1:]
				continue
			}
			if t.series.numbers[serial] == 0 {
				t.names.Add(names.At(first + int32(i)))
				t.series.numbers[serial] = int32(t.names.Len())
			}
			numbers = append(numbers, t.series.numbers[serial]-1)
		}
	}
	return numbers
}

// warm loads what the lookups will need. In a large table each lookup misses the cache up
// to three times; here the misses of one step do not wait for each other.
func (t *table) warm(serials []int32, hashes []uint64) {
	if t.names.Len() < 1<<14 {
		return
	}
	var sum uint64
	for _, serial := range serials {
		sum += uint64(t.series.numbers[max(serial, 0)])
	}
	for _, hash := range hashes {
		sum += t.slots[hash>>t.shift]
	}
	var places [group]int
	for i, hash := range hashes {
		// Looking at two slots finds most names, and needs no branch.
		slot, next := t.slots[hash>>t.shift], t.slots[(hash>>t.shift+1)&uint64(len(t.slots)-1)]
		if next&hashHalf == hash {
			slot = next
		}
		if slot&hashHalf != hash {
			slot = 1
		}
		places[i] = max(int(uint32(slot))-1, 0)
	}
	for i := range hashes {
		places[i] = min(t.names.ends[places[i]], len(t.names.data)-1)
	}
	for i := range hashes {
		sum += uint64(t.names.data[places[i]])
	}
	t.sink += sum
}

// probe returns the first place from at on that is empty or has the hash.
func (t *table) probe(hash, at uint64) uint64 {
	mask := uint64(len(t.slots) - 1)
	for at &= mask; t.slots[at] != 0 && t.slots[at]&hashHalf != hash; {
		at = (at + 1) & mask
	}
	return at
}

func (t *table) add(name []byte, hash uint64) int32 {
	at := t.probe(hash, hash>>t.shift)
	for ; t.slots[at] != 0; at = t.probe(hash, at+1) {
		if v := int32(t.slots[at]) - 1; string(t.names.At(v)) == string(name) {
			return v
		}
	}
	t.names.Add(name)
	t.used++
	t.slots[at] = hash | uint64(t.names.Len())
	return int32(t.names.Len() - 1)
}

// reserve keeps the table at most half full after n more names. A slot's place
// grows with its hash, so moving the slots is one pass through both arrays.
func (t *table) reserve(n int) {
	need := 2 * (t.used + n)
	if need <= len(t.slots) {
		return
	}
	old, width := t.slots, bits.Len(uint(need-1))
	t.slots, t.shift = mem.Make[uint64](1<<width), uint(64-width)
	full := 0
	for _, slot := range old { // closing the gaps first spares a branch that goes both ways
		old[full] = slot
		full += int(min(slot, 1))
	}
	for _, slot := range old[:full] {
		t.slots[t.probe(1, slot>>t.shift)] = slot // no hash is 1
	}
	mem.Release(&old)
}

// release gives up all but the names.
func (t *table) release() {
	mem.Release(&t.slots)
	mem.Release(&t.series.numbers)
}

// Distinct reports whether no two of the texts are the same.
func Distinct(texts *Texts) bool {
	var t table
	t.names = Texts{mem.Make[byte](len(texts.data))[:0], mem.Make[int](len(texts.ends))[:0]}
	numbers := t.number(nil, texts)
	distinct := t.names.Len() == texts.Len()
	t.release()
	mem.Release(&numbers)
	mem.Release(&t.names.data)
	mem.Release(&t.names.ends)
	return distinct
}
