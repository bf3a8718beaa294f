package rows

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// A Survey tells what the columns of a sample hold. It states facts, and draws no conclusions.
type Survey struct {
	Rows    []Row
	Whole   bool // whether the file has no others
	Widest  int  // the most fields in any of them
	columns map[int]*Column
}

// SurveyOf returns the survey of a sample. It looks at a column only when asked.
func SurveyOf(sample Sample) Survey {
	s := Survey{Rows: sample.Rows, Whole: sample.Whole}
	s.Drop(0)
	return s
}

// Drop takes the first n rows out of the sample.
func (s *Survey) Drop(n int) {
	s.Rows, s.Widest = s.Rows[n:], 0
	s.columns = map[int]*Column{}
	for _, r := range s.Rows {
		s.Widest = max(s.Widest, len(r.Fields))
	}
}

// Count returns how many rows of the sample pass a test.
func (s *Survey) Count(test func(Row) bool) (n int) {
	for _, r := range s.Rows {
		if test(r) {
			n++
		}
	}
	return n
}

// Most reports whether more than half of the sample passes a test.
func (s *Survey) Most(test func(Row) bool) bool { return 2*s.Count(test) > len(s.Rows) }

// A Kind is what the cells of a column are. Each kind takes in those before it.
type Kind int

// The kinds.
const (
	Nothing Kind = iota
	WholeNumbers
	Fractions
	Times
	Words
)

var timeForm = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-./]\d\d?[-./]\d{4}|\d\d?/\d\d?/\d\d|\d\d?:\d\d(:\d\d)?)([ T].*)?$`)
})

func kindOf(cell string) Kind {
	x, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	isNumber := err == nil && text.LooksNumeric([]byte(cell))
	switch {
	case isNumber && x == math.Trunc(x):
		return WholeNumbers
	case isNumber:
		return Fractions
	case cell[0] >= '0' && cell[0] <= '9' && timeForm().MatchString(cell):
		return Times
	}
	return Words
}

// A Column is what the sample has in one place of its rows, apart from missing values.
type Column struct {
	Kind   Kind
	Filled int
	Zeros  int
	Values map[string]int // how often each occurs
}

// Column returns column i, counted from 0.
func (s *Survey) Column(i int) *Column {
	if c := s.columns[i]; c != nil {
		return c
	}
	c := &Column{Values: map[string]int{}}
	for _, r := range s.Rows {
		cell := r.Cell(i)
		if cell != "" && !names.IsPlaceholder(cell) {
			c.Kind = max(c.Kind, kindOf(cell))
			c.Values[cell]++
			c.Filled++
			if cell[0] == '0' && strings.Trim(cell, "0.,eE+") == "" {
				c.Zeros++
			}
		}
	}
	s.columns[i] = c
	return c
}

// IsKey reports whether a column has another value in each row. A name such as "Nan" may have
// passed for a missing value.
func (s *Survey) IsKey(i int) bool {
	return len(s.Column(i).Values) == s.Column(i).Filled && 10*s.Column(i).Filled >= 9*len(s.Rows)
}

// Increases reports whether a column holds increasing whole numbers.
func (s *Survey) Increases(i int) bool {
	const telling = 4 // rows; fewer may increase by chance
	byValue := func(a, b Row) int {
		return cmp.Or(len(a.Cell(i))-len(b.Cell(i)), cmp.Compare(a.Cell(i), b.Cell(i)))
	}
	return len(s.Rows) >= telling && s.Column(i).Kind == WholeNumbers && s.IsKey(i) && slices.IsSortedFunc(s.Rows, byValue)
}

// Shared returns how many names two columns have in common, and how many in all.
func (s *Survey) Shared(p [2]int) (common, all int) {
	a, b := s.Column(p[0]).Values, s.Column(p[1]).Values
	for value := range a {
		common += min(b[value], 1)
	}
	return common, len(a) + len(b) - common
}

// CellsOf returns the set of all cells in some rows.
func CellsOf(sample []Row) map[string]bool {
	cells := map[string]bool{}
	for _, r := range sample {
		for _, cell := range r.Fields {
			cells[cell] = true
		}
	}
	return cells
}

// AllNumeric reports whether a column has numbers, and else only missing values.
func AllNumeric(sample []Row, column int) (some bool) {
	for _, r := range sample {
		cell := r.Cell(column)
		if text.LooksNumeric([]byte(cell)) {
			some = true
		} else if cell != "" && !names.IsPlaceholder(cell) {
			return false
		}
	}
	return some
}
