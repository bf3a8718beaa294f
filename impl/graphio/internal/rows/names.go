package rows

import (
	"bytes"
	"strings"
	"unicode"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// noBreakSpace looks like a space, comes with pasted text, and is read as one.
const noBreakSpace = "\u00a0"

// Name returns the name that a field of the current row holds.
func (r *Reader) Name(field []byte) []byte {
	if r.Plain {
		return field
	}
	if r.Delimiter != Blanks && len(field) > 1 && field[0] == '\'' && isFormula(field[1:]) {
		field = field[1:]
	}
	field = r.S.Clean(field)
	if bytes.Contains(field, []byte(noBreakSpace)) {
		field = bytes.ReplaceAll(bytes.Trim(field, noBreakSpace), []byte(noBreakSpace), []byte(" "))
	}
	return field
}

// Fits reports whether a field can hold name.
func Fits(name string) bool { return format.IsPlainName(name) && !strings.Contains(name, noBreakSpace) }

// isFormula reports whether a spreadsheet could run a cell, or the cell is such
// a one behind apostrophes. An apostrophe more keeps it text.
func isFormula(cell []byte) bool {
	rest := bytes.TrimLeft(cell, "' ")
	if len(rest) == 0 || strings.IndexByte("=+-@", rest[0]) < 0 {
		return false
	}
	return rest[0] != '-' || !text.IsPlainNumber(rest[1:])
}

// AppendName appends the name of v as a field.
func AppendName(row []byte, in format.Input, v int32, delimiter byte) []byte {
	if in.Names.AreNumbers() {
		return in.Names.Append(row, v)
	}
	name := []byte(in.Names.Name(v))
	if delimiter != Blanks && isFormula(name) {
		name = append([]byte{'\''}, name...)
	}
	needsQuotes := bytes.ContainsAny(name, "\",;|#%*([{\ufeff") || bytes.ContainsFunc(name, unicode.IsSpace) || text.Prefix("'")(name)
	if !needsQuotes {
		return append(row, name...)
	}
	row = append(append(row, '"'), bytes.ReplaceAll(name, []byte(`"`), []byte(`""`))...)
	return append(row, '"')
}
