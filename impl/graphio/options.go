package graphio

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/rows"
)

// Options say how to read a file. The zero value detects everything. Messages
// name an option by its command-line flag, which is also its key in Map.
type Options struct {
	// Format (from) is one of Formats.
	Format string
	// Encoding (encoding) is a name such as "utf-16le" or "windows-1250".
	Encoding string
	// Simple (simple) merges parallel edges and drops loops.
	Simple bool
	// KeepLines (keep-lines) makes every line an edge, even in a list that
	// gives each edge in both directions.
	KeepLines bool
	// MergeOpposite (merge-opposite) makes one edge of each pair u-v and v-u,
	// as of a two-way street. Unlike Simple it keeps other parallel edges.
	MergeOpposite bool

	// Columns (columns) names the two columns of an edge list that hold the
	// ends, by header or by number from 1, as in "from,to" or "2,3".
	Columns string
	// Header (header) is "yes" if the first row of an edge list is a header,
	// and "no" if it is an edge.
	Header string
	// Delimiter (delimiter) separates the fields of an edge list: one
	// character, "tab", or "space" for any run of blanks.
	Delimiter string
	// Skip (skip) is a number of lines to pass over at the top of the file.
	Skip int
	// MaxCopies (max-copies) limits the parallel edges that one row of a KONECT
	// network stands for. Zero means 3, which keeps all cuts of one or two edges.
	MaxCopies int

	// MaxVertices (max-vertices) limits the vertices that a file may declare.
	// Zero allows two for each edge and five million more.
	MaxVertices int
	// MaxExpansion (max-expansion) limits the ratio of any 16 MiB of a
	// compressed file's contents to their packed size. Zero means 200.
	MaxExpansion int
}

// fields returns pointers to the options by key.
func (o *Options) fields() map[string]any {
	return map[string]any{
		"from": &o.Format, "encoding": &o.Encoding, "columns": &o.Columns, "header": &o.Header, "delimiter": &o.Delimiter,
		"simple": &o.Simple, "keep-lines": &o.KeepLines, "merge-opposite": &o.MergeOpposite,
		"skip": &o.Skip, "max-copies": &o.MaxCopies, "max-vertices": &o.MaxVertices, "max-expansion": &o.MaxExpansion,
	}
}

// Map returns the options that are set, as text, for storing with a
// certificate. ParseOptions reverses it.
func (o Options) Map() map[string]string {
	m := map[string]string{}
	for key, p := range o.fields() {
		if value := reflect.ValueOf(p).Elem(); !value.IsZero() {
			m[key] = fmt.Sprint(value)
		}
	}
	return m
}

// ParseOptions returns the options that Options.Map turned into m.
func ParseOptions(m map[string]string) (Options, error) {
	var o Options
	for _, key := range slices.Sorted(maps.Keys(m)) {
		var err error
		switch p := o.fields()[key].(type) {
		case *string:
			*p = m[key]
		case *bool:
			*p, err = strconv.ParseBool(m[key])
		case *int:
			*p, err = strconv.Atoi(m[key])
		default:
			return Options{}, fmt.Errorf("unknown reading option %q", key)
		}
		if err != nil {
			return Options{}, fmt.Errorf("the reading option %s cannot be %q", key, m[key])
		}
	}
	return o, o.validate()
}

func (o Options) validate() error {
	switch {
	case o.Header != "" && o.Header != "yes" && o.Header != "no":
		return fmt.Errorf("--header is yes or no, not %q", o.Header)
	case o.Columns != "" && strings.Count(o.Columns, ",") != 1:
		return fmt.Errorf("--columns takes two names or numbers, as in from,to or 2,3, not %q", o.Columns)
	case o.Skip < 0 || o.MaxCopies < 0 || o.MaxVertices < 0 || o.MaxExpansion < 0:
		return errors.New("--skip, --max-copies, --max-vertices and --max-expansion cannot be negative")
	}
	_, err := rows.ParseDelimiter(o.Delimiter)
	return err
}
