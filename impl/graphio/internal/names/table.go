package names

import (
	"hash/maphash"
	"math/bits"
	"sync"

	"github.com/tricert/tricert/internal/base/mem"
)

// A table numbers names in order of first mention. It is a hash table with
// linear probing, whose slots hold the top half of a hash above a number plus 1.
type table struct {
	names Texts
	slots []uint64
	shift uint   // turns a hash or slot into its first place
	sink  uint64 // keeps the compiler from dropping the loads of warm
}

var seed = maphash.MakeSeed()

const hashHalf = 0xffffffff << 32

// number appends to numbers the number of each of the names.
func (t *table) number(numbers []int32, names *Texts) []int32 {
	const group = 128 // names whose cache misses overlap
	var hashes [group]uint64
	t.reserve(names.Len())
	numbers = Reserve(numbers, names.Len())
	for first := 0; first < names.Len(); first += group {
		some := hashes[:min(group, names.Len()-first)]
		for i := range some {
			some[i] = maphash.Bytes(seed, names.At(int32(first+i))) & hashHalf
		}
		t.warm(some)
		for i, hash := range some {
			numbers = append(numbers, t.add(names.At(int32(first+i)), hash))
		}
	}
	return numbers
}

// warm loads what add will need. In a large table each lookup misses the cache up
// to three times; here the misses of one step do not wait for each other.
func (t *table) warm(hashes []uint64) {
	if t.names.Len() < 1<<14 {
		return
	}
	var sum uint64
	for _, hash := range hashes {
		sum += t.slots[hash>>t.shift]
	}
	var places [128]int
	for i, hash := range hashes {
		places[i] = max(int(uint32(t.slots[t.probe(hash, hash>>t.shift)]))-1, 0)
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
	t.slots[at] = hash | uint64(t.names.Len())
	return int32(t.names.Len() - 1)
}

// reserve keeps the table at most half full after n more names. A slot's place
// grows with its hash, so moving the slots is one pass through both arrays.
func (t *table) reserve(n int) {
	need := 2 * (t.names.Len() + n)
	if need <= len(t.slots) {
		return
	}
	old, width := t.slots, bits.Len(uint(need-1))
	t.slots, t.shift = mem.Make[uint64](1<<width), uint(64-width)
	for _, slot := range old {
		if slot != 0 {
			t.slots[t.probe(1, slot>>t.shift)] = slot // no hash is 1
		}
	}
	mem.Release(&old)
}

// Distinct reports whether no two of the texts are the same.
func Distinct(texts *Texts) bool {
	var t table
	numbers := t.number(nil, texts)
	defer mem.Release(&numbers)
	defer mem.Release(&t.slots)
	defer mem.Release(&t.names.data)
	defer mem.Release(&t.names.ends)
	return t.names.Len() == texts.Len()
}

// A Queue numbers names in order of first mention. It looks up a batch of them
// on another core while its user goes on parsing. It needs no closing.
type Queue struct {
	filling  Texts
	mentions int
	busy     sync.WaitGroup

	_       [128]byte // the rest is the other core's, and must not share a cache line
	working Texts
	table   table
	numbers []int32
}

// Add mentions a name. The number of that mention is Len before the call.
func (q *Queue) Add(name []byte) {
	const batchNames, batchBytes = 1 << 15, 1 << 20
	q.filling.Add(name)
	if q.mentions++; len(q.filling.ends) > batchNames || len(q.filling.data) > batchBytes {
		q.swap()
		q.busy.Go(q.lookUp)
	}
}

// Len returns the number of mentions.
func (q *Queue) Len() int { return q.mentions }

func (q *Queue) swap() {
	q.busy.Wait()
	q.working, q.filling = q.filling, Texts{q.working.data[:0], q.working.ends[:0]}
}

func (q *Queue) lookUp() { q.numbers = q.table.number(q.numbers, &q.working) }

// Numbers returns the number of each mention so far, valid until the next Add.
func (q *Queue) Numbers() []int32 {
	q.swap()
	q.lookUp()
	return q.numbers
}

// Finish returns the number of each mention, and the names by number.
func (q *Queue) Finish() ([]int32, Texts) {
	numbers := q.Numbers()
	mem.Release(&q.table.slots)
	return numbers, q.table.names
}
