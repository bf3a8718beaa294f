package scene

import (
	"bytes"
	"fmt"
	"html"
	"io"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/tricert/tricert/internal/base/english"
)

const (
	margin     = 24
	lineHeight = 20
	keyWidth   = 34 // of the sample before the text of a legend entry
)

// SVG writes s as an SVG file that needs no other file, and has no script.
func (s *Scene) SVG(w io.Writer) error {
	sh := newSheet(s)
	if sh.omitted > 0 {
		sh.Notes = append(sh.Notes, fmt.Sprintf("No room for %s: point at a vertex to see its name.", english.Count(sh.omitted, "label")))
	}
	box := sh.extent()
	width := max(box.Size().X, textWidth(sh.Title, titleSize)*1.15, 640)
	for _, note := range sh.Notes {
		width = max(width, textWidth(note, noteSize))
	}
	for _, k := range sh.Legend {
		width = max(width, keyWidth+textWidth(k.Text, noteSize))
	}

	var body, out canvas
	top := body.heading(sh.Scene, width) + margin
	body.printf("<g transform=\"translate(%.1f %.1f)\">\n", margin+(width-box.Size().X)/2-box.Min.X, top-box.Min.Y)
	body.sheet(sh)

	out.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%.0[1]f" height="%.0[2]f" viewBox="0 0 %.0[1]f %.0[2]f" font-family="sans-serif">`+"\n",
		width+2*margin, top+box.Size().Y+margin)
	out.printf("<title>%s</title>\n<style>.group:hover path{stroke-width:6}</style>\n", xmlText(sh.Title))
	out.printf("<rect width=\"100%%\" height=\"100%%\" fill=\"%s\"/>\n%s</g>\n</svg>\n", White, body.Bytes())
	_, err := out.WriteTo(w)
	return err
}

// extent returns the box round everything on the sheet.
func (sh *sheet) extent() r2.Box {
	if len(sh.taken) == 0 {
		return r2.Box{}
	}
	box := sh.taken[0]
	for _, b := range sh.taken {
		box = union(box, b)
	}
	for _, c := range sh.curves {
		box = union(box, boxAround(c.at(0.5), r2.Vec{}))
	}
	return box
}

// A canvas collects SVG elements.
type canvas struct{ bytes.Buffer }

func (c *canvas) printf(format string, args ...any) { fmt.Fprintf(&c.Buffer, format, args...) }

func xmlText(s string) string { return html.EscapeString(english.Visible(s)) }

// heading draws the title, the notes and the legend, and returns where they end.
func (c *canvas) heading(s *Scene, width float64) float64 {
	at := r2.Vec{X: margin, Y: margin + 4}
	c.text(at, s.Title, titleSize, ink, ` font-weight="bold"`)
	at.Y += 4
	for _, note := range s.Notes {
		at.Y += lineHeight
		c.text(at, note, noteSize, ink, "")
	}
	at.Y += 6
	for i, k := range s.sortedLegend() {
		room := keyWidth + textWidth(k.Text, noteSize)
		if i == 0 || at.X+room > margin+width {
			at = r2.Vec{X: margin, Y: at.Y + lineHeight}
		}
		end := r2.Add(at, r2.Vec{X: keyWidth - 8})
		if k.Fill != "" {
			c.node(Node{At: r2.Add(at, r2.Vec{X: keyWidth - 15}), Radius: 7, Fill: k.Fill, Square: k.Square})
		} else {
			c.glow(k.Line, curve{at, at, end, end})
			c.link(Link{Style: k.Line}, curve{at, at, end, end})
		}
		c.text(r2.Add(at, r2.Vec{X: keyWidth}), k.Text, noteSize, ink, "")
		at.X += room + 12
	}
	return at.Y + lineHeight/2
}

// sheet draws from the back to the front: highlights, plain links, marked links, nodes, text.
func (c *canvas) sheet(sh *sheet) {
	groups := [][]int{nil}
	for i, l := range sh.Links {
		c.glow(l.Style, sh.curves[i])
		for l.Group >= len(groups) {
			groups = append(groups, nil)
		}
		groups[l.Group] = append(groups[l.Group], i)
	}
	slices.SortStableFunc(groups[0], func(i, j int) int { return int(sh.Links[i].Style.Width - sh.Links[j].Style.Width) })
	for group, links := range groups {
		if group > 0 {
			c.printf("<g class=\"group\">\n")
		}
		for _, i := range links {
			c.link(sh.Links[i], sh.curves[i])
		}
		if group > 0 {
			c.printf("</g>\n")
		}
	}
	for _, b := range sh.badges {
		l, size := sh.Links[b.of], b.box.Size()
		c.printf("<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"3\" fill=\"%s\" stroke=\"%s\" stroke-width=\"1.2\"/>\n",
			b.box.Min.X, b.box.Min.Y, size.X, size.Y, White, l.Style.Colour)
		c.text(b.box.Center(), l.Badge, badgeSize, ink, centred)
	}
	for _, n := range sh.Nodes {
		c.node(n)
	}
	for _, m := range sh.labels {
		c.label(sh.Nodes[m.of], m.box, sh.labelSize)
	}
}

const centred = ` text-anchor="middle" pointer-events="none"`

// label draws the label of n in box, against the side nearer to n, with a halo.
func (c *canvas) label(n Node, box r2.Box, size float64) {
	at, anchor := box.Center(), "middle"
	switch {
	case box.Min.X > n.At.X:
		at.X, anchor = box.Min.X, "start"
	case box.Max.X < n.At.X:
		at.X, anchor = box.Max.X, "end"
	}
	c.text(at, n.Label, size, ink,
		fmt.Sprintf(` text-anchor="%s" stroke="%s" stroke-width="3" stroke-linejoin="round" paint-order="stroke"`, anchor, White))
}

// text draws s with the middle of its height at at.
func (c *canvas) text(at r2.Vec, s string, size float64, fill Colour, attributes string) {
	c.printf("<text x=\"%.1f\" y=\"%.1f\" font-size=\"%g\" fill=\"%s\"%s>%s</text>\n", at.X, at.Y+0.35*size, size, fill, attributes, xmlText(s))
}

// stroke begins a path element.
func (c *canvas) stroke(k curve, paint Colour, width float64) {
	c.printf(`<path d="M%.1f %.1fC%.1f %.1f %.1f %.1f %.1f %.1f" fill="none" stroke="%s" stroke-width="%g"`,
		k[0].X, k[0].Y, k[1].X, k[1].Y, k[2].X, k[2].Y, k[3].X, k[3].Y, paint, width)
}

func (c *canvas) glow(s Style, k curve) {
	if s.Glow {
		c.stroke(k, Yellow, 16)
		c.end("path", "")
	}
}

func (c *canvas) link(l Link, k curve) {
	c.stroke(k, l.Style.Colour, l.Style.Width)
	if l.Style.dashed {
		c.printf(` stroke-dasharray="7 3"`)
	}
	c.end("path", l.Tip)
	if l.Arrow {
		c.arrowhead(k, l.Style)
	}
}

// arrowhead draws a triangle on a curve, past its middle and short of the node.
func (c *canvas) arrowhead(k curve, style Style) {
	const place, step = 0.75, 0.01
	at, size := k.at(place), 4+style.Width
	along := r2.Sub(k.at(place+step), at)
	angle := math.Atan2(along.Y, along.X)
	c.printf(`<polygon fill="%s" points="`, style.Colour)
	for _, turn := range []float64{0, 0.8 * math.Pi, -0.8 * math.Pi} {
		corner := r2.Add(at, polar(size, angle+turn))
		c.printf("%.1f,%.1f ", corner.X, corner.Y)
	}
	c.printf("\"/>\n")
}

func (c *canvas) node(n Node) {
	element := "circle"
	if n.Square {
		element = "rect"
		c.printf(`<rect x="%.1f" y="%.1f" width="%.1[3]f" height="%.1[3]f" rx="3"`, n.At.X-n.Radius, n.At.Y-n.Radius, 2*n.Radius)
	} else {
		c.printf(`<circle cx="%.1f" cy="%.1f" r="%.1f"`, n.At.X, n.At.Y, n.Radius)
	}
	c.printf(` fill="%s" stroke="%s"`, n.Fill, ink)
	c.end(element, n.Tip)
	if n.Inside != "" {
		c.text(n.At, n.Inside, n.insideSize(), textOn(n.Fill), centred)
	}
}

// end closes an element, with a tooltip if there is one.
func (c *canvas) end(element, tip string) {
	if tip == "" {
		c.printf("/>\n")
		return
	}
	c.printf("><title>%s</title></%s>\n", xmlText(tip), element)
}
