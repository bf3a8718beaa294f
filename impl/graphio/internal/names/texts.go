package names

import "github.com/tricert/tricert/internal/base/mem"

// Texts is a list of strings in one array, which the collector need not search.
// The array has room for 16 more bytes.
type Texts struct {
	data []byte
	ends []int // of each string, after a first zero
}

// Len returns the number of strings.
func (t *Texts) Len() int { return max(len(t.ends)-1, 0) }

// At returns string i, which is valid until the next Add and must not be appended to.
func (t *Texts) At(i int32) []byte { return t.data[t.ends[i]:t.ends[i+1]] }

// Add appends a string.
func (t *Texts) Add(text []byte) {
	const short = 16 // bytes, which are moved at once whatever follows the string
	at, n := len(t.data), len(t.ends)
	if at+len(text)+short > cap(t.data) || n == cap(t.ends) || n == 0 {
		t.data, t.ends = Reserve(t.data, len(text)+short), Reserve(t.ends, 2)
		t.ends = t.ends[:max(n, 1)]
		n = len(t.ends)
	}
	if len(text) <= short && cap(text) >= short {
		piece := [short]byte(text[:short])
		*(*[short]byte)(t.data[at : at+short]) = piece
	} else {
		copy(t.data[at:cap(t.data)], text)
	}
	t.data = t.data[:at+len(text)]
	t.ends = t.ends[:n+1]
	t.ends[n] = at + len(text)
}

// Reset empties the list, and keeps its storage.
func (t *Texts) Reset() { t.data, t.ends = t.data[:0], t.ends[:min(len(t.ends), 1)] }

// All yields the strings in order.
func (t *Texts) All(yield func(string) bool) {
	for i := int32(0); int(i) < t.Len() && yield(string(t.At(i))); {
		i++
	}
}

// Index returns the place of the first string that match accepts, or -1.
func (t *Texts) Index(match func([]byte) bool) int32 {
	for i := range int32(t.Len()) {
		if match(t.At(i)) {
			return i
		}
	}
	return -1
}

// Pick returns the strings at the given places, sharing t's storage if it can.
func (t *Texts) Pick(places []int32) (picked Texts) {
	if len(places) == t.Len() && IsIdentity(places) {
		return *t
	}
	for _, i := range places {
		picked.Add(t.At(i))
	}
	return picked
}

// IsIdentity reports whether list is 0, 1, 2, ...
func IsIdentity(list []int32) bool {
	for i, v := range list {
		if int(v) != i {
			return false
		}
	}
	return true
}

// Reserve returns s with room for n more elements. Unlike append it gives up the
// pages of a large array that it leaves, which must not be in use elsewhere.
func Reserve[T any](s []T, n int) []T {
	if len(s)+n <= cap(s) {
		return s
	}
	return enlarge(s, n)
}

func enlarge[T any](s []T, n int) []T {
	larger := mem.Make[T](3*len(s) + n)[:len(s)]
	copy(larger, s)
	mem.Release(&s)
	return larger
}
