package scene

import (
	"bytes"
	"fmt"
	"html"
	"io"
	"strings"

	"github.com/tricert/tricert/internal/base/english"
)

// DOT writes s for Graphviz. If the positions mean something, the file selects
// neato and pins them; otherwise any layout engine may be used. Nodes are named
// by their numbers.
func (s *Scene) DOT(w io.Writer) error {
	var b bytes.Buffer
	b.WriteString("graph {\n")
	if s.Fixed {
		b.WriteString("\tlayout=neato; inputscale=72;\n")
	} else {
		b.WriteString("\toverlap=scale;\n")
	}
	fmt.Fprintf(&b, "\toutputorder=edgesfirst; pad=0.3; fontname=\"sans-serif\"; labelloc=t; labeljust=l;\n\tlabel=%s;\n", dotHeading(s))
	b.WriteString("\tnode [shape=circle, style=filled, fixedsize=true, fontname=\"sans-serif\", fontsize=10];\n")
	b.WriteString("\tedge [fontname=\"sans-serif\", fontsize=9];\n")
	dotNodes(&b, s)
	dotLinks(&b, s)
	b.WriteString("}\n")
	_, err := b.WriteTo(w)
	return err
}

func dotNodes(b *bytes.Buffer, s *Scene) {
	for v, n := range s.Nodes {
		if s.Flowing {
			n.Label = ""
		}
		fmt.Fprintf(b, "\t%d [label=%s, xlabel=%s, fillcolor=%q, width=%.2f", v, dotText(n.Inside), dotText(n.Label), n.Fill, n.Radius/36)
		if n.Inside != "" && textOn(n.Fill) == White {
			b.WriteString(", fontcolor=white")
		}
		if n.Square {
			b.WriteString(", shape=square")
		}
		if s.Fixed {
			fmt.Fprintf(b, ", pos=\"%.1f,%.1f!\"", n.At.X, -n.At.Y)
		}
		b.WriteString("];\n")
	}
	if !s.Flowing {
		return
	}
	// Graphviz would put these labels across the links, so they become nodes.
	sh := newSheet(s)
	for _, m := range sh.labels {
		at := m.box.Center()
		fmt.Fprintf(b, "\tlabel%d [label=%s, shape=plain, style=\"\", fixedsize=false, fontsize=%g, pos=\"%.1f,%.1f!\"];\n",
			m.of, dotText(s.Nodes[m.of].Label), sh.labelSize, at.X, -at.Y)
	}
}

func dotLinks(b *bytes.Buffer, s *Scene) {
	for _, l := range s.Links {
		if l.Style.Glow { // a second line behind it would be a second edge
			l.Style.Width *= 2.5
		}
		fmt.Fprintf(b, "\t%d -- %d [color=%q, penwidth=%g", l.A, l.B, l.Style.Colour, l.Style.Width)
		if l.Style.dashed {
			b.WriteString(", style=dashed")
		}
		if l.Badge != "" {
			fmt.Fprintf(b, ", label=%s", dotText(l.Badge))
		}
		if l.Arrow {
			b.WriteString(", dir=forward")
		}
		b.WriteString("];\n")
	}
}

// dotText quotes s as a label. Graphviz reads both backslash escapes and HTML
// entities in one.
func dotText(s string) string { return `"` + dotEscaper.Replace(english.Visible(s)) + `"` }

var dotEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

// dotHeading returns the title, the notes and the legend as an HTML-like label,
// in which Graphviz still reads backslash escapes.
func dotHeading(s *Scene) string {
	text := func(s string) string { return strings.ReplaceAll(html.EscapeString(english.Visible(s)), `\`, `\\`) }
	lines := []string{"<b>" + text(s.Title) + "</b>"}
	for _, note := range s.Notes {
		lines = append(lines, text(note))
	}
	for _, k := range s.sortedLegend() {
		sample, colour := "●", k.Fill
		switch {
		case k.Line.Glow:
			sample, colour = "extra thick,", ink
		case k.Line.dashed:
			sample, colour = "╍╍", k.Line.Colour
		case k.Fill == "":
			sample, colour = "━━", k.Line.Colour
		case k.Fill == White:
			sample, colour = "○", ink
		case k.Square:
			sample = "■"
		}
		lines = append(lines, fmt.Sprintf("<font color=%q>%s</font> %s", colour, sample, text(k.Text)))
	}
	const newline = `<br align="left"/>`
	return "<" + strings.Join(lines, newline+"\n\t\t") + newline + ">"
}
