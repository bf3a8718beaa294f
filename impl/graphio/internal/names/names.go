// Package names turns the names of vertices into numbers, and back.
package names

import (
	"math"
	"math/bits"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/unicode/norm"

	"github.com/tricert/tricert/impl/graphio/internal/text"
	"github.com/tricert/tricert/internal/base/decimal"
	"github.com/tricert/tricert/internal/base/english"
)

// A List names a vertex by texts, else by ids, else by its number plus base.
type List struct {
	Texts Texts
	ids   []int32
	Base  int
}

// AreNumbers reports whether the names are not texts.
func (l *List) AreNumbers() bool { return l.Texts.Len() == 0 }

// Append appends the name of vertex v to dst.
func (l *List) Append(dst []byte, v int32) []byte {
	switch {
	case int(v) < l.Texts.Len():
		return append(dst, l.Texts.At(v)...)
	case int(v) < len(l.ids):
		return decimal.Append(dst, int64(l.ids[v]))
	}
	return decimal.Append(dst, int64(v)+int64(l.Base))
}

// Name returns the name of vertex v.
func (l *List) Name(v int32) string {
	return string(l.Append(make([]byte, 0, 32), v))
}

// Value returns the number that the name of v is, or the greatest int64.
func (l *List) Value(v int32) int64 {
	if id, ok := text.ParseCount(l.Append(make([]byte, 0, 12), v)); ok {
		return id
	}
	return math.MaxInt64
}

// An EndList gathers the named ends of an edge list. While every name is a
// plain number that fits, it holds the numbers themselves and needs no table.
type EndList struct {
	Ends     []int32 // the numbers, and after Number the vertices
	isolated []int32 // numbers too, or else mentions in the queue
	queue    *Queue
}

// AreNumbers reports whether all names so far are numbers.
func (l *EndList) AreNumbers() bool { return l.queue == nil }

// Len returns the number of ends so far.
func (l *EndList) Len() int {
	if l.queue != nil {
		return l.queue.Len() - len(l.isolated)
	}
	return len(l.Ends)
}

// AddEnd adds the next end.
func (l *EndList) AddEnd(name []byte) {
	if l.queue == nil && l.addNumber(&l.Ends, name) {
		return
	}
	l.queue.Add(name)
}

// AddVertex adds a vertex that may have no edge.
func (l *EndList) AddVertex(name []byte) {
	if l.queue == nil && l.addNumber(&l.isolated, name) {
		return
	}
	l.isolated = append(l.isolated, int32(l.queue.Len()))
	l.queue.Add(name)
}

// addNumber appends name to list if it is a number, and else starts the queue.
func (l *EndList) addNumber(list *[]int32, name []byte) bool {
	if id, _ := text.ParseCount(name); id <= math.MaxInt32 && text.IsPlainNumber(name) {
		*list = append(Reserve(*list, 1), int32(id))
		return true
	}
	l.queue = new(Queue)
	var digits [12]byte
	for _, id := range l.Ends {
		l.queue.Add(decimal.Append(digits[:0], int64(id)))
	}
	for i, id := range l.isolated {
		l.isolated[i] = int32(l.queue.Len())
		l.queue.Add(decimal.Append(digits[:0], int64(id)))
	}
	l.Ends = nil
	return false
}

// Number turns the ends into vertices: in increasing order of their names if
// those are all numbers, and otherwise in order of first mention.
func (l *EndList) Number() (n int, d List) {
	if l.queue != nil {
		l.Ends, d.Texts = l.queue.Finish()
		for _, mention := range l.isolated {
			l.Ends[mention] = -1
		}
		if len(l.isolated) > 0 {
			l.Ends = slices.DeleteFunc(l.Ends, func(v int32) bool { return v < 0 })
		}
		return d.Texts.Len(), d
	}
	var union int32 // at least the greatest id, and less than twice it
	for _, list := range [][]int32{l.Ends, l.isolated} {
		for _, id := range list {
			union |= id
		}
	}
	if words := int(union)/64 + 1; words <= len(l.Ends)+len(l.isolated) {
		return l.numberDense(words)
	}
	ids := slices.Concat(l.Ends, l.isolated)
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
	for _, list := range [][]int32{l.Ends, l.isolated} {
		for _, id := range list {
			present[id>>6] |= 1 << (id & 63)
		}
	}
	before := make([]int32, words)
	least, greatest := math.MaxInt, 0
	for i, word := range present {
		before[i] = int32(n)
		n += bits.OnesCount64(word)
		if word != 0 {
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
func NoteOdd(s *text.Source, texts *Texts) {
	const most = 100_000
	if texts.Len() > most {
		return
	}
	names := slices.Collect(texts.All)
	if i := slices.IndexFunc(names, IsPlaceholder); i >= 0 {
		s.Notef("%s was read as a vertex; if it stands for a missing value, remove its rows", text.Show(names[i]))
	}
	if i := slices.IndexFunc(names, func(name string) bool { return strings.Contains(name, "E+") && text.LooksNumeric([]byte(name)) }); i >= 0 {
		s.Notef("%s was read as a name; if a spreadsheet has rounded long ids, vertices have merged", text.Show(names[i]))
	}
	if i := slices.IndexFunc(names, isMeasurement); i >= 0 && slices.ContainsFunc(names, func(name string) bool { return !strings.Contains(name, ".") }) {
		s.Notef("%s was read as a name; if its row gives a position or a weight and is no edge, remove such rows", text.Show(names[i]))
	}
	noteStrayWords(s, names)
	noteNearTwins(s, names)
}

// noteStrayWords points out a word or two among numbers, such as "Total" or "END".
func noteStrayWords(s *text.Source, names []string) {
	const fewWords, manyNumbers = 2, 4
	var words []string
	for _, name := range names {
		if len(words) <= fewWords && !text.LooksNumeric([]byte(name)) {
			words = append(words, text.Show(name))
		}
	}
	if len(words) > 0 && len(words) <= fewWords && len(names) >= len(words)+manyNumbers {
		s.Notef("all names but %s are numbers; remove any rows that are totals, labels or headings, and no edges", english.List(words))
	}
}

// isMeasurement reports whether name is a number with three decimals or more.
func isMeasurement(name string) bool {
	whole, decimals, _ := strings.Cut(strings.TrimPrefix(name, "-"), ".")
	return text.IsPlainNumber(whole) && len(decimals) > 2 && text.IsPlainNumber("1"+decimals) && strings.Trim(decimals, "0") != ""
}

// IsPlaceholder reports whether name may stand for a missing value.
func IsPlaceholder(name string) bool { return slices.Contains(placeholders, strings.ToLower(name)) }

// noteNearTwins points out two names that a slip of typing or a spreadsheet may
// have made of one.
func noteNearTwins(s *text.Source, names []string) {
	seen := make(map[string]string, len(names))
	for _, name := range names {
		key := strings.ToLower(strings.Join(strings.Fields(norm.NFKC.String(strings.TrimSuffix(name, "."))), " "))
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
