package draw

import (
	"bytes"
	"fmt"
	"html"
	"io"
	"strings"

	"github.com/tricert/tricert/internal/base/english"
)

// DOT writes p for Graphviz. If the positions mean something, the file selects
// neato and pins them; otherwise any layout engine may be used. In a graph that
// is drawn in full, the nodes are named by the numbers of the vertices.
func DOT(w io.Writer, p Picture) error {
	s := p.scene()
	var b bytes.Buffer
	b.WriteString("graph {\n")
	if s.fixed {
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

func dotNodes(b *bytes.Buffer, s *scene) {
	for v, n := range s.nodes {
		if s.flowing {
			n.label = ""
		}
		fmt.Fprintf(b, "\t%d [label=%s, xlabel=%s, fillcolor=%q, width=%.2f", v, dotText(n.inside), dotText(n.label), n.fill, n.radius/36)
		if n.inside != "" && textOn(n.fill) == white {
			b.WriteString(", fontcolor=white")
		}
		if n.square {
			b.WriteString(", shape=square")
		}
		if s.fixed {
			fmt.Fprintf(b, ", pos=\"%.1f,%.1f!\"", n.at.X, -n.at.Y)
		}
		b.WriteString("];\n")
	}
	if !s.flowing {
		return
	}
	// Graphviz would put these labels across the links, so they become nodes.
	sh := newSheet(s)
	for _, m := range sh.labels {
		at := m.box.Center()
		fmt.Fprintf(b, "\tlabel%d [label=%s, shape=plain, style=\"\", fixedsize=false, fontsize=%g, pos=\"%.1f,%.1f!\"];\n",
			m.of, dotText(s.nodes[m.of].label), sh.labelSize, at.X, -at.Y)
	}
}

func dotLinks(b *bytes.Buffer, s *scene) {
	for _, l := range s.links {
		if l.style.glow { // a second line behind it would be a second edge
			l.style.width *= 2.5
		}
		fmt.Fprintf(b, "\t%d -- %d [color=%q, penwidth=%g", l.a, l.b, l.style.colour, l.style.width)
		if l.style.dashed {
			b.WriteString(", style=dashed")
		}
		if l.group > 0 {
			fmt.Fprintf(b, ", label=%d", l.group)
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
func dotHeading(s *scene) string {
	text := func(s string) string { return strings.ReplaceAll(html.EscapeString(english.Visible(s)), `\`, `\\`) }
	lines := []string{"<b>" + text(s.title) + "</b>"}
	for _, note := range s.notes {
		lines = append(lines, text(note))
	}
	for _, k := range s.sortedLegend() {
		sample, colour := "●", k.fill
		switch {
		case k.line.glow:
			sample, colour = "extra thick,", ink
		case k.line.dashed:
			sample, colour = "╍╍", k.line.colour
		case k.fill == "":
			sample, colour = "━━", k.line.colour
		case k.fill == white:
			sample, colour = "○", ink
		case k.square:
			sample = "■"
		}
		lines = append(lines, fmt.Sprintf("<font color=%q>%s</font> %s", colour, sample, text(k.text)))
	}
	const newline = `<br align="left"/>`
	return "<" + strings.Join(lines, newline+"\n\t\t") + newline + ">"
}
