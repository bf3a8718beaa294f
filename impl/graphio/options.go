package graphio

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/rows"
)

// Options say how to read a file. The zero value detects everything. Messages
// name an option by its command-line flag, given here in brackets, which is also
// its key in Map.
//
// For any file:
//
//   - Format string (from) is one of Formats.
//   - Encoding string (encoding) is a name such as "utf-16le" or "windows-1250".
//   - Skip int (skip) is a number of lines to pass over at the top of the file.
//   - Simple bool (simple) merges parallel edges and drops loops.
//   - KeepLines bool (keep-lines) makes every line an edge, even in a list that
//     gives each edge in both directions.
//   - MergeOpposite bool (merge-opposite) makes one edge of each pair u-v and v-u,
//     as of a two-way street. Unlike Simple it keeps other parallel edges.
//   - Directed bool (directed) makes an arc of each entry, and two opposite arcs
//     of one that the file calls undirected.
//   - Record bool keeps what [Input.Entries] yields. Map leaves it out.
//
// For an edge list:
//
//   - Columns string (columns) names the two columns that hold the ends, by header
//     or by number from 1, as in "from,to" or "2,3".
//   - Header string (header) is "yes" if the first row is a header, "no" if it is an
//     edge, and "counts" if it gives the numbers of vertices and edges.
//   - Delimiter string (delimiter) separates the fields: one character, "tab", or
//     "space" for any run of blanks.
//
// If Format names one, an adjacency list takes Delimiter too, SIF also Header, and
// an adjacency matrix also Columns, for the first and the last column of its cells.
//
// For the fields of an entry, which are named by heading, by column number from 1,
// or by edge attribute:
//
//   - Where string (where) keeps only the entries that meet its conditions, one on
//     each line, such as "state=on" or "kV>=220". The operators are = != < <= > >=.
//   - Count string (count) names the field with the number of parallel edges.
//   - Weight string (weight) names the field with the weights, or is "auto" for the
//     format's own weight or an evident field. See [Input.Scale].
//
// Limits:
//
//   - MaxCopies int (max-copies) limits the parallel edges that one entry stands for.
//     Zero means no limit for Count. For the counts of a KONECT network it means 3,
//     which keeps all cuts of one or two edges; larger cuts need more.
//   - MaxVertices int (max-vertices) limits the vertices that a file may declare.
//     Zero allows two for each edge and five million more.
//   - MaxExpansion int (max-expansion) limits the ratio of any 16 MiB of a
//     compressed file's contents to their packed size. Zero means 200.
type Options format.Options

// keys has the key of each field of Options, or "" for one that is not stored.
var keys = func() (keys []string) {
	for field := range reflect.TypeFor[Options]().Fields() {
		keys = append(keys, field.Tag.Get("flag"))
	}
	return keys
}()

// Map returns the options that are set, as text, for storing with a
// certificate. ParseOptions reverses it.
func (o Options) Map() map[string]string {
	m := map[string]string{}
	fields := reflect.ValueOf(o)
	for i, key := range keys {
		if value := fields.Field(i); key != "" && !value.IsZero() {
			m[key] = fmt.Sprint(value)
		}
	}
	return m
}

// ParseOptions returns the options that Options.Map turned into m.
func ParseOptions(m map[string]string) (Options, error) {
	var o Options
	for _, key := range slices.Sorted(maps.Keys(m)) {
		i := slices.Index(keys, key)
		if i < 0 || key == "" {
			return Options{}, fmt.Errorf("unknown reading option %q", key)
		}
		var err error
		switch p := reflect.ValueOf(&o).Elem().Field(i).Addr().Interface().(type) {
		case *string:
			*p = m[key]
		case *bool:
			*p, err = strconv.ParseBool(m[key])
		case *int:
			*p, err = strconv.Atoi(m[key])
		}
		if err != nil {
			return Options{}, fmt.Errorf("the reading option %s cannot be %q", key, m[key])
		}
	}
	return o, o.validate()
}

func (o Options) validate() error {
	switch {
	case !slices.Contains([]string{"", "yes", "no", "counts"}, o.Header):
		return fmt.Errorf("--header is yes, no or counts, not %q", o.Header)
	case o.Columns != "" && strings.Count(o.Columns, ",") != 1:
		return fmt.Errorf("--columns takes two names or numbers, as in from,to or 2,3, not %q", o.Columns)
	case o.Skip < 0 || o.MaxCopies < 0 || o.MaxVertices < 0 || o.MaxExpansion < 0:
		return errors.New("--skip, --max-copies, --max-vertices and --max-expansion cannot be negative")
	case o.Directed && o.MergeOpposite:
		return errors.New("--directed keeps opposite entries apart, so it cannot go with --merge-opposite")
	}
	if _, err := format.ParseConditions(o.Where); err != nil {
		return err
	}
	_, err := rows.ParseDelimiter(o.Delimiter)
	return err
}
