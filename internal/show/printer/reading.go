package printer

import (
	"encoding/json"
	"slices"
	"strings"
)

// This file says what was read from the graph's file, and what was left out.

// reading prints the lines of a summary that come before the answer.
func (p *Printer) reading() {
	g := p.in.Graph
	parallels, loops := p.in.CountParallels()
	p.place().text(": ").text(p.in.Format()).text(", ").count(g.NumVertices(), "vertex", "vertices")
	p.text(", ").edges(g.NumEdges())
	p.text(" (").number(parallels).text(" parallel, ").count(loops, "loop", "loops").text(")\n")

	fields := p.in.Fields()
	if slices.Equal(fields.Ends, []string{"1", "2"}) && len(fields.Used)+len(fields.Ignored) == 0 {
		fields.Ends = nil // there was no choice, and there is no name to tell
	}
	if fields.Directions {
		fields.Ignored = append([]string{"the directions"}, fields.Ignored...)
	}
	before := "  "
	for _, part := range [...]struct {
		heading string
		names   []string
	}{{"ends", fields.Ends}, {"used", fields.Used}, {"ignored", fields.Ignored}} {
		if len(part.names) > 0 {
			p.text(before).text(part.heading).text(": ").list(len(part.names), ", ", func(i int) { p.field(part.names[i]) })
			before = "; "
		}
	}
	if before != "  " {
		p.text("\n")
	}
}

// field prints the name of a column or an attribute. A column without one has a number.
func (p *Printer) field(name string) {
	if name != "" && strings.Trim(name, "0123456789") == "" {
		p.text("column ")
	}
	p.safe(name)
}

// jsonReading opens the JSON object with the members that come before the answer.
func (p *Printer) jsonReading() {
	parallels, loops := p.in.CountParallels()
	p.text(`{"format":"`).text(p.in.Format()).text(`"`)
	if line := p.in.Line(); line > 0 {
		p.key("line").number(line)
	}
	fields := p.in.Fields()
	if len(fields.Ends)+len(fields.Used)+len(fields.Ignored) > 0 {
		p.key("columns").text(`{"ends":`).jsonStrings(fields.Ends)
		p.key("used").jsonStrings(fields.Used)
		p.key("ignored").jsonStrings(fields.Ignored).text("}")
	}
	if fields.Directions {
		p.key("directions_ignored").text("true")
	}
	p.key("parallels").number(parallels).key("loops").number(loops)
}

func (p *Printer) jsonStrings(texts []string) *Printer {
	return p.array(len(texts), func(i int) {
		quoted, _ := json.Marshal(texts[i]) // cannot fail for a string
		p.buf = append(p.buf, quoted...)
	})
}

// seePair is told of two edges that are a cut. They may be one link that the file lists
// in both directions, which the reader does not look for in a long list.
func (p *Printer) seePair(e, f int32) {
	if p.note == "" {
		p.note = p.in.NoteOnCut(e, f)
	}
}
