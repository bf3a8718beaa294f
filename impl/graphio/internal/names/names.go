// Package names turns the names of vertices into numbers, and back.
package names

import (
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// A List names a vertex by texts, else by ids, else by its number plus base.
type List struct {
	Texts []string
	ids   []int32
	Base  int
}

// Append appends the name of vertex v to dst.
func (l *List) Append(dst []byte, v int32) []byte {
	switch {
	case int(v) < len(l.Texts):
		return append(dst, l.Texts[v]...)
	case int(v) < len(l.ids):
		return strconv.AppendInt(dst, int64(l.ids[v]), 10)
	}
	return strconv.AppendInt(dst, int64(v)+int64(l.Base), 10)
}

// Name returns the name of vertex v.
func (l *List) Name(v int32) string {
	if int(v) < len(l.Texts) {
		return l.Texts[v]
	}
	return string(l.Append(make([]byte, 0, 12), v))
}

// Value returns the number that the name of v is, or the greatest int64.
func (l *List) Value(v int32) int64 {
	if id, ok := text.ParseCount(l.Append(make([]byte, 0, 12), v)); ok {
		return id
	}
	return math.MaxInt64
}

// A Table numbers names in order of first mention.
type Table struct {
	number map[string]int32
	Names  []string
}

// Add returns the number of a name, and whether this is its first mention.
func (t *Table) Add(name []byte) (v int32, isNew bool) {
	if v, ok := t.number[string(name)]; ok {
		return v, false
	}
	if t.number == nil {
		t.number = map[string]int32{}
	}
	v, key := int32(len(t.Names)), string(name)
	t.number[key], t.Names = v, append(t.Names, key)
	return v, true
}

// An EndList gathers the named ends of an edge list. While every name is a
// plain number that fits, it holds the numbers themselves and needs no table.
type EndList struct {
	Ends     []int32
	Isolated []int32
	Table    *Table
}

// Vertex returns what stands for a name until Number is called.
func (l *EndList) Vertex(name []byte) int32 {
	if l.Table == nil {
		if id, _ := text.ParseCount(name); id <= math.MaxInt32 && text.IsPlainNumber(name) {
			return int32(id)
		}
		l.Table = new(Table)
		var digits []byte
		for _, list := range [][]int32{l.Ends, l.Isolated} {
			for i, id := range list {
				digits = strconv.AppendInt(digits[:0], int64(id), 10)
				list[i], _ = l.Table.Add(digits)
			}
		}
	}
	v, _ := l.Table.Add(name)
	return v
}

// Number turns the ends into vertices: in increasing order of their names if
// those are all numbers, and otherwise in order of first mention.
func (l *EndList) Number() (n int, d List) {
	if l.Table != nil {
		return len(l.Table.Names), List{Texts: l.Table.Names}
	}
	var union int32 // at least the greatest id, and less than twice it
	for _, list := range [][]int32{l.Ends, l.Isolated} {
		for _, id := range list {
			union |= id
		}
	}
	if words := int(union)/64 + 1; words <= len(l.Ends)+len(l.Isolated) {
		return l.numberDense(words)
	}
	ids := slices.Concat(l.Ends, l.Isolated)
	slices.Sort(ids)
	ids = slices.Clone(slices.Compact(ids))
	for i, id := range l.Ends {
		v, _ := slices.BinarySearch(ids, id)
		l.Ends[i] = int32(v)
	}
	return len(ids), List{ids: ids}
}

// numberDense ranks the ids with a bitmap of the given number of words.
func (l *EndList) numberDense(words int) (n int, d List) {
	present := make([]uint64, words)
	for _, list := range [][]int32{l.Ends, l.Isolated} {
		for _, id := range list {
			present[id>>6] |= 1 << (id & 63)
		}
	}
	before := make([]int32, words)
	least, greatest := math.MaxInt, 0
	for i, word := range present {
		before[i] = int32(n)
		if n += bits.OnesCount64(word); word != 0 {
			least, greatest = min(least, 64*i+bits.TrailingZeros64(word)), 64*i+bits.Len64(word)-1
		}
	}
	if greatest-least == n-1 {
		for i := 0; i < len(l.Ends) && least > 0; i++ {
			l.Ends[i] -= int32(least)
		}
		return n, List{Base: least}
	}
	var workers sync.WaitGroup
	for part := range slices.Chunk(l.Ends, max(1<<18, len(l.Ends)/text.MaxWorkers)) {
		workers.Go(func() {
			for i, id := range part {
				part[i] = before[id>>6] + int32(bits.OnesCount64(present[id>>6]&(1<<(id&63)-1)))
			}
		})
	}
	defer workers.Wait()
	ids := make([]int32, 0, n)
	for i, word := range present {
		for ; word != 0; word &= word - 1 {
			ids = append(ids, int32(64*i+bits.TrailingZeros64(word)))
		}
	}
	return n, List{ids: ids}
}

// placeholders are what tables have in place of a missing value.
var placeholders = []string{"-", "?", "na", "n/a", "#n/a", "nan", "inf", "null", "none", "#ref!", "#value!"}

// NoteOdd points out names that may join or split vertices by accident.
// Lists too long to have been kept by hand are not searched.
func NoteOdd(s *text.Source, names []string) {
	const most = 100_000
	if len(names) > most {
		return
	}
	if i := slices.IndexFunc(names, IsPlaceholder); i >= 0 {
		s.Notef("%s was read as a vertex; if it stands for a missing value, remove its rows", text.Show(names[i]))
	}
	if i := slices.IndexFunc(names, func(name string) bool { return strings.Contains(name, "E+") && text.LooksNumeric([]byte(name)) }); i >= 0 {
		s.Notef("%s was read as a name; if a spreadsheet has rounded long ids, vertices have merged", text.Show(names[i]))
	}
	noteNearTwins(s, names)
}

// IsPlaceholder reports whether name may stand for a missing value.
func IsPlaceholder(name string) bool { return slices.Contains(placeholders, strings.ToLower(name)) }

// noteNearTwins points out two names that a slip of typing or a spreadsheet may
// have made of one.
func noteNearTwins(s *text.Source, names []string) {
	seen := make(map[string]string, len(names))
	for _, name := range names {
		key := strings.ToLower(strings.Join(strings.Fields(name), " "))
		if text.LooksNumeric([]byte(key)) {
			key = strings.TrimLeft(strings.TrimSuffix(key, ".0"), "+0")
		}
		if twin, ok := seen[key]; ok {
			s.Notef("%s and %s were read as different vertices; if they are one, spell them alike", text.Show(twin), text.Show(name))
			return
		}
		seen[key] = name
	}
}
