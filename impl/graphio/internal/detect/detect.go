// Package detect lists the formats, and tells which one a file is in.
//
// Each format knows its own looks; detect.go only has the order in which they are asked.
// foreign.go has the kinds of file that are known by sight, but not read.
package detect

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/adjacency"
	"github.com/tricert/tricert/impl/graphio/internal/edgelist"
	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/markup"
	"github.com/tricert/tricert/impl/graphio/internal/named"
	"github.com/tricert/tricert/impl/graphio/internal/numbered"
)

// ByExtension returns the format that the ending of a file's name suggests, or nil.
func ByExtension(extension string) *format.Format {
	for _, f := range formats {
		if slices.Contains(f.Extensions, extension) {
			return f
		}
	}
	return nil
}

// Format picks the format: by a signature, else by the file's name, else by
// resemblance. It refuses the kinds of file that it knows and cannot read. What
// is left goes to the reader of edge lists, which has its own doubts.
func Format(s *format.Source) (*format.Format, error) {
	// A signature needs no whole line, and a document may be all on one.
	if f := bySignature(s.Start()); f != nil {
		return f, nil
	}
	head, whole := s.Head()
	if whole && len(bytes.TrimSpace(head)) == 0 {
		return nil, s.Errorf("the file is empty")
	}
	if len(head) > len(s.Start()) {
		if f := bySignature(head); f != nil { // below many comments
			return f, nil
		}
	}
	suggested := ByExtension(s.Extension)
	if s.Options.DescribesTable() && (suggested == nil || !suggested.Table) {
		return edgelist.Plain, nil
	} else if s.Options.DescribesTable() {
		return suggested, nil
	}
	if err := refuseForeign(s, head); err != nil {
		return nil, err
	}
	if suggested != nil && !suggested.Table && !suggested.Shared {
		return suggested, nil
	}
	isTable := suggested != nil && suggested.Table
	for _, f := range formats {
		if f.Resembles != nil && (f.Tabular || !isTable) && f.Resembles(head, whole) {
			return f, nil
		}
	}
	if isTable {
		return suggested, nil
	}
	return edgelist.Plain, nil
}

func bySignature(head []byte) *format.Format {
	for _, f := range formats {
		if f.Signed != nil && f.Signed(head) {
			return f
		}
	}
	return nil
}

// formats lists the formats in the order in which detection tries them.
var formats = []*format.Format{
	adjacency.SIF,
	markup.GEXF,
	markup.GraphML,
	markup.JSON,
	named.DOT,
	named.GML,
	numbered.Pajek,
	numbered.PACE,
	numbered.DIMACS,
	named.GFA,
	numbered.Graph6,
	numbered.Sparse6,
	adjacency.Matrix,
	numbered.METIS,
	numbered.MatrixMarket,
	numbered.LibraryChecker,
	adjacency.List,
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
