// Package chart draws the plots of a report in one style, as SVG and PNG.
//
// A chart is a title, a legend and a plot, stacked, so that the legend never
// covers data. Charts have one size, which is legible at the width of a phone.
//
//	chart.go  the layout of one chart, and its data as curves, dots or bars
//	axis.go   scales and ticks
//	style.go  colours and markers
//	sheet.go  charts side by side, as a file
package chart

import (
	"image/color"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/tricert/tricert/internal/base/english"
)

// A Point is a value Y at X, with an interval from Lo to Hi around Y.
type Point struct {
	X, Y, Lo, Hi float64
	// Label stands beside it on a balance.
	Label string
}

// A Series is the points of one solver, in order of X.
type Series struct {
	Label  string
	Style  Style
	Points []Point
}

// A Chart shows series against two axes.
type Chart struct {
	Title string
	// Note, if any, stands below the legend.
	Note string
	X, Y Axis
	// Dots turns the chart on its side: a row for each name of X, and points
	// that are not joined.
	Dots   bool
	Series []Series
}

// Add appends a series, unless it has no points.
func (ch *Chart) Add(label string, style Style, points []Point) {
	if len(points) > 0 {
		ch.Series = append(ch.Series, Series{label, style, points})
	}
}

// The size of a chart, and the space around it.
const (
	width  vg.Length = 330
	height vg.Length = 264
	margin vg.Length = 7

	markerRadius = 2.8
)

var (
	ink      = color.Gray{Y: 0x22}
	gridLine = draw.LineStyle{Color: color.Gray{Y: 0xe2}, Width: 0.5}
)

func textStyle(size vg.Length) text.Style {
	return text.Style{
		Color:   ink,
		Font:    font.Font{Typeface: "Liberation", Variant: "Sans", Size: size},
		Handler: plot.DefaultTextHandler,
		YAlign:  draw.YTop,
	}
}

func (ch *Chart) height() vg.Length {
	if ch.Dots {
		const frame, leastRow, perSeries = 85, 22, 5 // the frame is title, legend and axis
		row := max(leastRow, perSeries*len(ch.Series))
		return max(height, vg.Length(frame+row*len(ch.X.Names)))
	}
	return height
}

func (ch *Chart) draw(c draw.Canvas) {
	c = draw.Crop(c, margin, -margin, margin, -margin)
	title := textStyle(12)
	c.FillText(title, vg.Point{X: c.Min.X, Y: c.Max.Y}, shorten(title, ch.Title, width-2*margin))
	c.Max.Y -= 18
	c.Max.Y -= ch.drawLegend(c)

	var xs, ys []float64
	for _, s := range ch.Series {
		for _, p := range s.Points {
			xs = append(xs, p.X)
			ys = append(ys, p.Lo, p.Hi)
		}
	}
	p := plot.New()
	grid := &plotter.Grid{Vertical: gridLine, Horizontal: gridLine}
	p.Add(stripes{ch}, grid, marks{ch})
	across, up := &p.X, &p.Y
	if ch.Dots {
		grid.Horizontal.Color = nil
		across, up = up, across
		across.Scale = plot.InvertedScale{Normalizer: across.Scale}
	}
	ch.X.apply(across, xs)
	ch.Y.apply(up, ys)
	if !ch.Dots && ch.X.Names != nil {
		across.Tick.Label.Rotation = math.Pi / 2
		across.Tick.Label.XAlign, across.Tick.Label.YAlign = draw.XRight, draw.YCenter
	}
	p.Draw(c)
}

// drawLegend fills lines from the top of c, and returns the height it took.
func (ch *Chart) drawLegend(c draw.Canvas) vg.Length {
	const lineHeight, markerWidth, gap = 13, 11, 9
	style := textStyle(10)
	style.YAlign = draw.YCenter
	at := vg.Point{X: c.Min.X, Y: c.Max.Y - lineHeight/2}
	for _, s := range ch.Series {
		label := shorten(style, s.Label, width-2*margin-markerWidth)
		needs := markerWidth + style.Width(label)
		if at.X > c.Min.X && at.X+needs > c.Max.X {
			at = vg.Point{X: c.Min.X, Y: at.Y - lineHeight}
		}
		s.Style.drawMarker(c, vg.Point{X: at.X + 4, Y: at.Y - 1}, 3.2)
		c.FillText(style, vg.Point{X: at.X + markerWidth, Y: at.Y}, label)
		at.X += needs + gap
	}
	if ch.Note != "" {
		at = vg.Point{X: c.Min.X, Y: at.Y - lineHeight}
		style.Color = color.Gray{Y: 0x66}
		c.FillText(style, at, ch.Note)
	}
	return c.Max.Y - at.Y + lineHeight
}

// shorten makes s safe to draw, and cuts it to the given width. All text that may
// hold a user's names goes through it.
func shorten(style text.Style, s string, limit vg.Length) string {
	s = english.Visible(s)
	for runes := []rune(s); len(runes) > 0 && style.Width(s) > limit; {
		runes = runes[:len(runes)-1]
		s = string(runes) + "…"
	}
	return s
}

// stripes is the plot.Plotter that shades every other row of dots.
type stripes struct{ *Chart }

func (s stripes) Plot(c draw.Canvas, p *plot.Plot) {
	_, toY := p.Transforms(&c)
	for row := 0.0; s.Dots && row < float64(len(s.X.Names)); row += 2 {
		c.SetColor(color.Gray{Y: 0xf3})
		c.Fill(vg.Rectangle{Min: vg.Point{X: c.Min.X, Y: toY(row + 0.5)}, Max: vg.Point{X: c.Max.X, Y: toY(row - 0.5)}}.Path())
	}
}

// marks is the plot.Plotter for the data of a chart.
type marks struct{ *Chart }

func (m marks) Plot(c draw.Canvas, p *plot.Plot) {
	toX, toY := p.Transforms(&c)
	if m.Y.Balance {
		m.plotBalance(c, toX, toY)
		return
	}
	for i, s := range m.Series {
		// Among dots, each series has its own line of a row, so that none hides another.
		const usedOfRow = 0.7
		offset := usedOfRow * ((float64(i)+0.5)/float64(len(m.Series)) - 0.5)
		var centre, low, high []vg.Point
		for _, pt := range s.Points {
			at := func(y float64) vg.Point {
				if m.Dots {
					return vg.Point{X: toX(y), Y: toY(pt.X + offset)}
				}
				return vg.Point{X: toX(pt.X), Y: toY(y)}
			}
			centre = append(centre, at(pt.Y))
			low = append(low, at(pt.Lo))
			high = append(high, at(pt.Hi))
		}
		if m.Dots || len(centre) == 1 {
			s.Style.drawBars(c, low, high)
		} else {
			s.Style.drawCurve(c, centre, low, high)
		}
		for _, at := range centre {
			s.Style.drawMarker(c, at, markerRadius)
		}
	}
}

// plotBalance draws each point as a bar from 1, with its interval and its label.
func (m marks) plotBalance(c draw.Canvas, toX, toY func(float64) vg.Length) {
	const gap = 4
	for _, s := range m.Series {
		for _, pt := range s.Points {
			y := toY(pt.X)
			half := min(9, 0.3*(y-toY(pt.X+1)))
			c.SetColor(s.Style.color(0x55))
			c.Fill(vg.Rectangle{Min: vg.Point{X: toX(1), Y: y - half}, Max: vg.Point{X: toX(pt.Y), Y: y + half}}.Path())
			s.Style.drawBars(c, []vg.Point{{X: toX(pt.Lo), Y: y}}, []vg.Point{{X: toX(pt.Hi), Y: y}})
			s.Style.drawMarker(c, vg.Point{X: toX(pt.Y), Y: y}, markerRadius)
			label := textStyle(10)
			label.YAlign = draw.YCenter
			at := vg.Point{X: toX(pt.Hi) + gap, Y: y + 1}
			if pt.Y < 1 { // the bar points to the left
				label.XAlign, at.X = draw.XRight, toX(pt.Lo)-gap
			}
			c.FillText(label, at, pt.Label)
		}
	}
	c.StrokeLine2(draw.LineStyle{Color: ink, Width: 0.8}, toX(1), c.Min.Y, toX(1), c.Max.Y)
}
