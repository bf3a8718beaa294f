// Package detect lists the formats, and tells which one a file is in.
package detect

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/edgelist"
	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/named"
	"github.com/tricert/tricert/impl/graphio/internal/numbered"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// ByName returns the format that the name of a file suggests, or nil.
func ByName(path string) *format.Format {
	for _, f := range formats {
		if slices.Contains(f.Extensions, text.Extension(path)) {
			return f
		}
	}
	return nil
}

// Format picks the format: by a signature, else by the file's name, else by
// resemblance. What resembles nothing is an edge list.
func Format(s *format.Source) *format.Format {
	head, whole := s.Head()
	for _, f := range formats {
		if f.Signed != nil && f.Signed(head) {
			return f
		}
	}
	if f := ByName(s.Name); f != nil && (f.Table || !s.Options.DescribesTable()) {
		return f
	}
	if s.Options.DescribesTable() {
		return edgelist.Plain
	}
	for _, f := range formats {
		if f.Resembles != nil && f.Resembles(head, whole) {
			return f
		}
	}
	return edgelist.Plain
}

// formats lists the formats in the order in which detection tries them.
var formats = []*format.Format{
	numbered.MatrixMarket,
	named.GraphML,
	named.JSON,
	named.DOT,
	named.GML,
	numbered.PACE,
	numbered.DIMACS,
	named.GFA,
	numbered.Graph6,
	numbered.Sparse6,
	numbered.METIS,
	numbered.LibraryChecker,
	edgelist.Plain,
	edgelist.CSV,
	edgelist.TSV,
}

// Lookup returns the format of the given name or alias.
func Lookup(name string) (*format.Format, error) {
	lower := strings.ToLower(name)
	for _, f := range formats {
		if f.Name == lower || slices.Contains(f.Aliases, lower) {
			return f, nil
		}
	}
	return nil, fmt.Errorf("unknown format %q; the formats are %s", name, strings.Join(Names(), ", "))
}

// Names returns the names of the formats, sorted.
func Names() []string {
	names := make([]string, len(formats))
	for i, f := range formats {
		names[i] = f.Name
	}
	slices.Sort(names)
	return names
}
