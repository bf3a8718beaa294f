// Package spreadsheet keeps a user's text from being run as a formula when a CSV file
// is opened.
package spreadsheet

import (
	"regexp"
	"strings"
	"sync"
)

var negativeNumber = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^-\d+(\.\d+)?$`) })

// IsFormula reports whether a spreadsheet could run a cell, or whether the cell is
// such a one behind apostrophes. So [Text] can always be undone.
func IsFormula(cell string) bool {
	rest := strings.TrimLeft(cell, "' ")
	return strings.IndexAny(rest, "=+-@\t\r") == 0 && !negativeNumber().MatchString(rest)
}

// Text returns cell, with an apostrophe before it if it would be a formula.
func Text(cell string) string {
	if IsFormula(cell) {
		return "'" + cell
	}
	return cell
}
