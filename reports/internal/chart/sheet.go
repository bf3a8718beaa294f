package chart

import (
	"bytes"
	"fmt"
	"html"
	"image/color"
	"image/png"
	"regexp"
	"strings"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/tricert/tricert/internal/base/english"
)

// A Sheet is one or more charts, each with at least one point, two to a row.
type Sheet []*Chart

const columns = 2

func (s Sheet) tile() vg.Point {
	tile := vg.Point{X: width}
	for _, ch := range s {
		tile.Y = max(tile.Y, ch.height())
	}
	return tile
}

func (s Sheet) size() (w, h vg.Length) {
	rows := (len(s) + columns - 1) / columns
	return width * vg.Length(min(len(s), columns)), s.tile().Y * vg.Length(rows)
}

func (s Sheet) draw(canvas vg.CanvasSizer) {
	c := draw.New(canvas)
	c.SetColor(color.White)
	c.Fill(c.Path())
	for i, ch := range s {
		corner := vg.Point{X: width * vg.Length(i%columns), Y: c.Max.Y - s.tile().Y*vg.Length(i/columns+1)}
		ch.draw(draw.Canvas{Canvas: canvas, Rectangle: vg.Rectangle{Min: corner, Max: corner.Add(s.tile())}})
	}
}

// svgOpening is all up to the end of the root's start tag, which is replaced.
var svgOpening = regexp.MustCompile(`(?s)^.*?<svg [^>]*>`)

// What the SVG canvas repeats for every element, or gives to more digits than
// a screen shows, makes up half of its output.
var (
	svgFont     = regexp.MustCompile(`\s+style="font-family:[^"]*?font-size:`)
	svgPath     = regexp.MustCompile(`<path d="[^"]*"`)
	svgDecimals = regexp.MustCompile(`(\.\d)\d+([,A-Z "])`)
)

// measured is an SVG canvas that notes the width of each text. The layout is for
// Liberation Sans, and a reader who lacks it may get a wider font; given the
// width, a browser fits any font into the same place.
type measured struct {
	*vgsvg.Canvas
	widths []float64
}

var svgText = regexp.MustCompile(`<text `)

func (c *measured) FillString(face font.Face, at vg.Point, text string) {
	c.widths = append(c.widths, face.Width(text).Points())
	c.Canvas.FillString(face, at, text)
}

// SVG returns an svg element, which is a file as well as part of a page.
func (s Sheet) SVG() ([]byte, error) {
	w, h := s.size()
	canvas := &measured{Canvas: vgsvg.New(w, h)}
	s.draw(canvas)
	var buf bytes.Buffer
	if _, err := canvas.WriteTo(&buf); err != nil {
		return nil, err
	}
	body := svgOpening.ReplaceAll(buf.Bytes(), nil)
	body = svgFont.ReplaceAll(body, []byte(` style="font-size:`))
	body = svgPath.ReplaceAllFunc(body, func(path []byte) []byte { return svgDecimals.ReplaceAll(path, []byte("$1$2")) })
	body = svgText.ReplaceAllFunc(body, func([]byte) []byte {
		width := canvas.widths[0]
		canvas.widths = canvas.widths[1:]
		return fmt.Appendf(nil, `<text textLength="%.1f" lengthAdjust="spacingAndGlyphs" `, width)
	})
	titles := make([]string, len(s))
	for i, ch := range s {
		titles[i] = english.Visible(ch.Title)
	}
	return fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" width="%vpt" height="%vpt" viewBox="0 0 %[1]v %[2]v" role="img" aria-label="%s" font-family="Liberation Sans,Arial,Helvetica,sans-serif">%s`,
		float64(w), float64(h), html.EscapeString(strings.Join(titles, "; ")), body), nil
}

// PNG returns a picture.
func (s Sheet) PNG() ([]byte, error) {
	dpi := 180
	if len(s) > columns { // several rows would make too large a file
		dpi = 110
	}
	canvas := vgimg.NewWith(vgimg.UseWH(s.size()), vgimg.UseDPI(dpi))
	s.draw(canvas)
	var buf bytes.Buffer
	err := png.Encode(&buf, canvas.Image())
	return buf.Bytes(), err
}
