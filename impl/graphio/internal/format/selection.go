package format

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/text"
	"github.com/tricert/tricert/internal/base/english"
)

// A selection is what --where, --count, --weight and --directed make of each entry.
type selection struct {
	tracked    bool // whether an entry has been selected
	entryLine  int  // of the last one
	bound      bool // whether the options have been held against all fields so far
	conditions []Condition
	// count and weight are nil if no option names them, or the file has yet to.
	count, weight *Field
	// badValue is the first fault of an entry. It waits for the end of the file, since a
	// value is also missing if its name is misspelt, and only then are all names known.
	badValue error

	// By entry. Each list may be shorter than that of the entries.
	copies     []int32 // how many parallel edges it stands for, or excluded; 1 if absent
	undirected []bool  // under --directed
	lines      []int
	weights    weightList
}

const (
	excluded = -1 // in place of the copies of an entry that fails a condition
	auto     = "auto"
)

// askedFor returns the names of the fields that the options use.
func (s *Source) askedFor() []string {
	if s.conditions == nil {
		s.conditions, _ = ParseConditions(s.Options.Where) // package graphio has validated them
	}
	names := []string{s.Options.Count, s.Options.Weight}
	for _, c := range s.conditions {
		names = append(names, c.name)
	}
	return slices.DeleteFunc(names, func(name string) bool { return name == "" })
}

// matches returns the fields that a name may mean. A column also goes by its heading in
// another letter case, and then by its number.
func (s *Source) matches(name string) (found []*Field) {
	for _, means := range []func(*Field) bool{
		func(f *Field) bool { return f.name == name },
		func(f *Field) bool { return f.column > 0 && strings.EqualFold(f.name, name) },
		func(f *Field) bool { return f.column > 0 && strconv.Itoa(f.column) == name },
	} {
		for _, f := range s.fields {
			if means(f) {
				found = append(found, f)
			}
		}
		if found != nil {
			break
		}
	}
	return found
}

// bind finds the fields that the options name, among those known so far.
func (s *Source) bind() {
	use := func(name string) *Field {
		found := s.matches(name)
		if name == "" || len(found) == 0 {
			return nil
		}
		found[0].used, found[0].wanted = true, true
		return found[0]
	}
	s.askedFor()
	for i, c := range s.conditions {
		s.conditions[i].field = use(c.name)
	}
	s.count, s.weight = use(s.Options.Count), use(s.Options.Weight)
	s.bound = true
}

// bindOwn settles what the file itself must say: the field of --weight auto, and a count
// that needs no option.
func (s *Source) bindOwn() {
	if s.Options.Weight == auto && s.weight == nil {
		if f := s.evidentWeight(); f != nil {
			s.Options.Weight = f.argument()
			s.Notef("--weight auto took %s", f.describe())
			s.bind()
		}
	}
	if s.Options.Count == "" && s.ownCount != nil && s.ownCount != s.weight {
		s.count = s.ownCount
		s.count.used, s.count.wanted = true, true
	}
}

// selectEntry applies the options to the entry that is being ended.
func (s *Source) selectEntry(line int) {
	if !s.bound {
		s.bind()
		s.bindOwn()
	}
	s.tracked, s.entryLine = true, line
	earlier := s.entries - 1
	copies := int32(excluded)
	if s.meetsConditions() {
		copies = s.readCount()
	}
	if copies != 1 {
		s.copies = append(padded(s.copies, earlier, 1), copies)
	}
	if s.Options.Weight != "" {
		var weight number
		if copies > 0 {
			weight = s.readWeight()
		}
		s.weights.add(weight)
	}
	if s.Options.Directed {
		s.undirected = padded(s.undirected, s.entries, s.Direction == Undirected)
	}
	if s.Options.Record {
		s.lines = append(s.lines, line)
	}
}

func (s *Source) refuseValue(format string, args ...any) {
	if s.badValue == nil {
		s.badValue = s.ErrorAt(s.entryLine, format, args...)
	}
}

func (s *Source) meetsConditions() bool {
	meetsAll := true
	var unordered *Condition
	for i := range s.conditions {
		c := &s.conditions[i]
		holds, ok := c.holds(normalized(s.Legacy(s.current(c.field))))
		if !ok {
			unordered = c
		} else if !holds {
			meetsAll = false
		}
	}
	// Another condition may be there to leave out just such an entry.
	if unordered != nil && meetsAll {
		s.refuseValue("--where compares %s with a number, but here it is %s",
			unordered.field.describe(), text.Show(s.current(unordered.field)))
	}
	return meetsAll
}

func (s *Source) readCount() int32 {
	if s.Options.Count == "" {
		return s.readOwnCount()
	}
	value := s.current(s.count)
	x, ok := parseNumber(value)
	if !ok || x.negative || x.exponent != 0 || x.digits > graph.MaxEdges {
		s.refuseValue("--count takes whole numbers from 0 to %d, but %s is %s here; correct it, or leave such entries out with --where",
			graph.MaxEdges, text.Show(s.Options.Count), showValue(value))
		return 0
	}
	return int32(x.digits)
}

// readOwnCount is lenient in the ways on which stored certificates rely: a missing count
// is 1, and a fraction is dropped.
func (s *Source) readOwnCount() int32 {
	if len(s.current(s.count)) == 0 {
		return 1
	}
	count, err := strconv.ParseFloat(string(s.count.value), 64)
	if err != nil || count < 1 || math.IsNaN(count) {
		s.refuseValue("%s is not a number of edges; --keep-lines reads every row as one edge", text.Show(s.count.value))
		return 0
	}
	return int32(min(count, graph.MaxEdges))
}

func (s *Source) readWeight() number {
	value := s.current(s.weight)
	x, ok := parseNumber(value)
	if ok && !x.negative {
		return x
	}
	if s.badValue == nil {
		rule := "a weight is a number such as 12, 0.5 or 1e6, or inf"
		if ok {
			rule = "a weight cannot be negative"
		}
		s.refuseValue("the weight %s is %s here, but %s; correct it, or leave such entries out with --where", text.Show(s.Options.Weight), showValue(value), rule)
	}
	return number{}
}

func showValue(value []byte) string {
	if len(value) == 0 {
		return "missing"
	}
	return text.Show(value)
}

// checkSelection refuses a name that is not that of one field, and then a bad value.
func (s *Source) checkSelection(entries int) error {
	if entries == 0 && len(s.fields) == 0 {
		return nil // a graph without edges has every attribute on all of them
	}
	if !s.bound {
		s.bind()
		s.bindOwn()
	}
	for _, name := range s.askedFor() {
		found := slices.DeleteFunc(s.matches(name), func(f *Field) bool { return entries > 0 && !f.exists() })
		switch {
		case len(found) > 1:
			return s.ErrorAt(1, "columns %d and %d are both headed %s; name one by its number", found[0].column, found[1].column, text.Show(name))
		case len(found) == 1:
		case name == auto:
			return s.ErrorAt(1, "--weight auto finds no evident weight; %s", s.listFields())
		default:
			return s.ErrorAt(1, "there is no column or edge attribute %s; %s", text.Show(name), s.listFields())
		}
	}
	for _, c := range s.conditions {
		if c.twin != "" {
			s.Notef("--where: %s has the value %s, which is not %s", c.field.describe(), text.Show(c.twin), text.Show(c.value))
		} else if !c.orders() && !c.met && entries > 0 {
			s.Notef("--where: %s is never %s", c.field.describe(), text.Show(c.value))
		}
	}
	return s.badValue
}

// listFields says which fields the file has.
func (s *Source) listFields() string {
	const most = 50
	var names []string
	for _, f := range s.fields {
		if f.exists() {
			names = append(names, text.Show(f.name))
		}
	}
	if len(names) > most {
		names = append(names[:most], fmt.Sprint(len(names)-most, " more"))
	}
	return fmt.Sprintf("read as %s, the file has %s", s.Options.Format, cmp.Or(english.List(names), "no values on its edges"))
}

// argument returns what an option must say to mean f.
func (f *Field) argument() string {
	if f.hasNamesake {
		return strconv.Itoa(f.column)
	}
	return f.name
}

// exists reports whether the file has the field, and not only its format.
func (f *Field) exists() bool {
	return f.column > 0 || f.entry > 0 || f.hasDefault && f.role != OwnWeight
}

// describe returns what a sentence calls f.
func (f *Field) describe() string {
	switch {
	case f.column == 0:
		return "the attribute " + text.Show(f.name)
	case f.name == strconv.Itoa(f.column):
		return "column " + f.name
	}
	return "the column " + text.Show(f.name)
}
