package format

import (
	"bytes"
	"slices"
	"strconv"
)

// This file is how a format hands over the values of its entries. It declares each
// field; then for each entry it sets the fields that have a value, and ends the
// entry. No call fails: Finish reports what was wrong.

// A Field is a column of a table, an attribute of edges, or the place that a format
// has for a weight.
type Field struct {
	name        string
	column      int // from 1, or 0 if the file is no table
	role        Role
	meaning     meaning
	isEnd       bool
	hasNamesake bool   // whether another column has the same heading
	used        bool   // by an option
	wanted      bool   // whether Set has anything to do
	next        *Field // the one that was asked for after this one, last time

	value        []byte
	entry        int // to which value belongs, from 1
	ambiguous    int // the last entry that gave two values
	defaultValue []byte
	hasDefault   bool // whether it has had one at any time
	observations
}

// A Role is what the format itself says that a field is.
type Role int8

// The roles.
const (
	NoRole    Role = iota
	OwnWeight      // what --weight auto takes
	OwnCount       // the number of parallel edges, even without --count
)

// A Direction is what a file says about the direction of an entry.
type Direction int8

// The directions.
const (
	Unstated Direction = iota
	Directed
	Undirected
)

// values is the part of a Source that knows the fields of the current graph.
type values struct {
	fields  []*Field
	byName  map[string]*Field
	last    *Field   // that Declare returned
	watched []*Field // the columns that Row must look at
	ends    []string // the names of a table's two columns

	entries  int  // that have been ended
	listed   int  // entries in all, which a fast path may not have ended one by one
	hasArcs  bool // whether some entry was Directed
	ownCount *Field

	cutPair         []int32 // the ends of two opposite entries that are a cut
	pairsUnsearched bool

	selection
	rules
}

// maxFields bounds the attributes that are known only in order to be named to the user, and
// the columns that are watched for a note.
const maxFields = 1000

// Declare returns the field of a name, which is new at the first call.
func (s *Source) Declare(name string, role Role) *Field {
	f := s.Field([]byte(name))
	if role != NoRole {
		f.role = role
	}
	return f
}

// Field is Declare for the key of an attribute. It is quick if the keys of each entry
// come in the same order.
func (s *Source) Field(name []byte) *Field {
	if s.last != nil && s.last.next != nil && s.last.next.name == string(name) {
		s.last = s.last.next
		return s.last
	}
	f := s.byName[string(name)]
	if f == nil {
		f = &Field{name: string(name)}
		if len(s.fields) >= maxFields && !s.Uses(f.name) {
			return f
		}
		s.addField(f)
	}
	if s.last != nil {
		s.last.next = f
	}
	s.last = f
	return f
}

func (s *Source) addField(f *Field) {
	if s.byName == nil {
		s.byName = map[string]*Field{}
	}
	f.wanted, f.meaning = true, unknown
	if len(s.fields) < maxFields {
		f.meaning = meaningOf(f.name)
	}
	if namesake := s.byName[f.name]; namesake != nil {
		f.hasNamesake, namesake.hasNamesake = true, true
	}
	s.fields = append(s.fields, f)
	s.byName[f.name] = f
	s.bound = false
}

// DeclareColumns declares the fields of a table, of which two, counted from 0, hold
// the ends. A column whose heading is "" goes by its number.
func (s *Source) DeclareColumns(headings []string, ends [2]int) {
	for i := range max(len(headings), ends[0]+1, ends[1]+1) {
		heading := ""
		if i < len(headings) {
			heading = string(s.Legacy([]byte(headings[i])))
		}
		f := &Field{name: heading, column: i + 1, isEnd: i == ends[0] || i == ends[1]}
		if heading == "" {
			f.name = strconv.Itoa(f.column)
		}
		s.addField(f)
		if heading == "" && i < min(ends[0], ends[1]) {
			f.meaning = identifies // as the index that pandas and R write
		}
	}
	s.watched = slices.Clone(s.fields)
	s.ends = []string{s.fields[ends[0]].name, s.fields[ends[1]].name}
}

// SetRole gives a role to a column, counted from 0, if the table has it.
func (s *Source) SetRole(column int, role Role) {
	if column >= len(s.fields) {
		return
	}
	s.fields[column].role = role
	if role == OwnCount && !s.Options.KeepLines {
		s.ownCount = s.fields[column]
	}
}

// SetDefault gives the value of f for the entries to come that do not set it, or none if
// value is empty. It returns the default so far.
func (s *Source) SetDefault(f *Field, value []byte) (previous []byte) {
	previous = f.defaultValue
	f.defaultValue, f.hasDefault = appendValue(nil, value), true
	if len(f.defaultValue) > 0 {
		f.observe(f.defaultValue)
	}
	return previous
}

// appendValue appends a value without the blanks round it. It shortens one that is far too
// long for a number or a state, since a single text may be the value of many entries.
func appendValue(dst, value []byte) []byte {
	const longest = 2 * maxExponent
	value = bytes.TrimSpace(value)
	if len(value) > longest {
		return append(append(dst, value[:longest]...), "..."...)
	}
	return append(dst, value...)
}

// Uses reports whether an option names a field. A format need not hand over one that is
// part of its structure, such as an id, unless one does.
func (s *Source) Uses(name string) bool { return slices.Contains(s.askedFor(), name) }

// DirectAll gives the direction of all entries, for a format that may state it after them.
func (s *Source) DirectAll(direction Direction) {
	s.Direction, s.undirected, s.hasArcs = direction, nil, false
}

// Wanted reports whether Set would look at a value of f.
func (f *Field) Wanted() bool { return f.wanted }

// Set gives the value of f for the current entry.
func (s *Source) Set(f *Field, value []byte) {
	if f.wanted {
		s.set(f, value)
	}
}

func (s *Source) set(f *Field, value []byte) {
	if f.entry == s.entries+1 && !bytes.Equal(f.value, bytes.TrimSpace(value)) {
		f.ambiguous = f.entry
	}
	f.value, f.entry = appendValue(f.value[:0], value), s.entries+1
	if !f.used {
		f.seen++
		// Until the options are bound to fields, any field may turn out to be used.
		f.wanted = f.observe(f.value) || s.Tracks() && !s.bound
	}
}

// current returns the value of f for the entry that is being ended. f may be nil.
func (s *Source) current(f *Field) []byte {
	switch {
	case f == nil:
		return nil
	case f.ambiguous == s.entries:
		s.refuseValue("%s has more than one value here", f.describe())
	case f.entry != s.entries:
		return f.defaultValue
	}
	return f.value
}

// EndEntry ends the current entry, which is on the given line.
func (s *Source) EndEntry(line int) {
	s.entries++
	s.hasArcs = s.hasArcs || s.Direction == Directed
	if s.Tracks() {
		s.selectEntry(line)
	}
}

// Row hands over a row of a table as one entry.
func (s *Source) Row(cells [][]byte, line int) {
	if len(s.watched) > 0 || s.tracked {
		s.row(cells, line)
	}
}

func (s *Source) row(cells [][]byte, line int) {
	stale := false
	for _, f := range s.watched {
		var cell []byte
		if f.column <= len(cells) {
			cell = cells[f.column-1]
		}
		s.Set(f, cell)
		stale = stale || !f.wanted
	}
	s.EndEntry(line)
	if stale {
		s.watched = slices.DeleteFunc(s.watched, func(f *Field) bool { return !f.wanted })
	}
}

// Tracks reports whether each entry must be handed over, since an option uses its
// values or follows it to its edge.
func (s *Source) Tracks() bool {
	o := &s.Options
	return o.Where != "" || o.Count != "" || o.Weight != "" || o.Directed || o.Record || s.ownCount != nil
}

// Watches reports whether a negative number in a row could lead to a note.
func (s *Source) Watches() bool {
	return slices.ContainsFunc(s.watched, func(f *Field) bool { return f.meaning == costs })
}

// OnlyWeight returns the column of the weights, from 0, if nothing else of a row is
// needed. It is known after the first row.
func (s *Source) OnlyWeight() (column int, ok bool) {
	if s.weight == nil || s.Options.Where != "" || s.count != nil || s.Options.Record {
		return 0, false
	}
	return s.weight.column - 1, true
}

// AddWholeWeights ends an entry for each weight, where OnlyWeight allows it. It may keep
// the slice.
func (s *Source) AddWholeWeights(weights []int64) {
	if len(s.weights.digits) == 0 {
		s.weights.digits = weights
	} else {
		s.weights.digits = append(s.weights.digits, weights...)
	}
	s.entries += len(weights)
}
