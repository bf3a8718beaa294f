// Package document is a report as plain text, tables and charts. The page, the
// Markdown and the terminal summary are three renderings of it.
package document

import (
	"slices"

	"github.com/tricert/tricert/internal/base/table"
	"github.com/tricert/tricert/reports/internal/chart"
)

// A Document has its most important things first.
type Document struct {
	Subtitle string
	Notices  []string // what a reader must not miss
	Headline Headline
	Findings []Finding
	Sections []Section
	Files    []string // that it was made from, the raw results first
}

// A Headline is the first screen: a question, three sentences and one chart.
type Headline struct {
	Title     string
	Sentences []string
	Picture   *Picture
}

// A Finding is a topic and what the data says about it.
type Finding struct {
	Topic string
	Lines []string
}

// A Section is an entry of the table of contents.
type Section struct {
	ID, Title, Text string
	Parts           []Part
}

// A Part has any of a title, a text, a picture, verbatim text and tables.
type Part struct {
	Title, Text string
	Folded      bool // on the page, closed until the reader opens it
	Summary     bool // also printed on the terminal
	Picture     *Picture
	Verbatim    string // the output of another program
	Tables      []table.Table
}

// A Picture is a sheet of charts, and the name of its files under plots/.
type Picture struct {
	Name  string
	Sheet chart.Sheet
}

// NewPicture returns nil if there is nothing to show.
func NewPicture(name string, sheet chart.Sheet) *Picture {
	if len(sheet) == 0 {
		return nil
	}
	return &Picture{name, sheet}
}

// Add appends the sections, without whatever in them is empty.
func (doc *Document) Add(sections ...Section) {
	for _, s := range sections {
		for i := range s.Parts {
			s.Parts[i].Tables = slices.DeleteFunc(s.Parts[i].Tables, func(t table.Table) bool { return len(t.Rows) == 0 })
		}
		s.Parts = slices.DeleteFunc(s.Parts, func(p Part) bool { return p.Picture == nil && len(p.Tables) == 0 && p.Verbatim == "" })
		if len(s.Parts) > 0 {
			doc.Sections = append(doc.Sections, s)
		}
	}
}

// Pictures returns all there are.
func (doc *Document) Pictures() []*Picture {
	all := []*Picture{doc.Headline.Picture}
	for _, s := range doc.Sections {
		for _, p := range s.Parts {
			all = append(all, p.Picture)
		}
	}
	return slices.DeleteFunc(all, func(p *Picture) bool { return p == nil })
}
