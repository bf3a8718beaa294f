package rows

import (
	"errors"
	"io"
	"slices"

	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// A Row is a row from the head of the file.
type Row struct {
	Line   int
	Quoted bool // its first field is in quotes, so that any quote in it is text
	Fields []string
}

// Cell returns the field in a column, or "".
func (r Row) Cell(column int) string {
	if column < len(r.Fields) {
		return r.Fields[column]
	}
	return ""
}

// Filled returns the number of fields that are not empty.
func (r Row) Filled() int {
	return len(slices.DeleteFunc(slices.Clone(r.Fields), func(f string) bool { return f == "" }))
}

// A Sample is the first rows of a table. A row that does not split has no fields.
type Sample struct {
	Rows     []Row
	Comments []Row // above the first row
	Whole    bool  // whether there are no more rows
}

// SampleOf splits up to most rows of the head of a text, whose first line is
// the one after line.
func SampleOf(head []byte, whole bool, line int, delimiter byte, most int) (sample Sample) {
	r := Reader{S: text.Of(head), Delimiter: delimiter}
	for r.S.Line = line; len(sample.Rows) < most && len(r.S.Peek(1)) > 0; {
		err := r.Next()
		row := Row{Line: r.Line, Quoted: r.Quoted}
		for i := 0; i < len(r.Fields) && err == nil; i++ {
			row.Fields = append(row.Fields, string(r.Fields[i]))
		}
		switch {
		case errors.Is(err, io.EOF):
		case !r.Comment:
			sample.Rows = append(sample.Rows, row)
		case len(sample.Rows) == 0:
			sample.Comments = append(sample.Comments, row)
		}
	}
	sample.Whole = whole && len(r.S.Peek(1)) == 0
	return sample
}
