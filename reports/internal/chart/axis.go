package chart

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg/draw"
)

// An Axis is linear from zero, logarithmic, a balance, or a list of names.
type Axis struct {
	// Label names the quantity and its unit.
	Label string
	// Log needs every value to be positive.
	Log bool
	// Balance makes it logarithmic around 1, for a ratio. Ticks below 1 show their
	// inverse, and each point has a bar from 1.
	Balance bool
	// Format words the value of a tick.
	Format func(float64) string
	// Names, if set, label the positions 0, 1, 2 and so on.
	Names []string
}

func (a Axis) apply(axis *plot.Axis, values []float64) {
	axis.Label.TextStyle.Font, axis.Label.TextStyle.Color = textStyle(10).Font, ink
	axis.Label.Text = shorten(axis.Label.TextStyle, a.Label, 2*width/3)
	axis.Label.Padding = 3
	axis.Tick.Label.Font, axis.Tick.Label.Color = textStyle(9.5).Font, ink
	axis.LineStyle = draw.LineStyle{Color: color.Gray{Y: 0x99}, Width: 0.5}
	axis.Tick.LineStyle, axis.Tick.Length, axis.Padding = axis.LineStyle, 3, 0

	low, high := slices.Min(values), slices.Max(values)
	var ticks plot.ConstantTicks
	var at []float64
	switch {
	case a.Names != nil:
		axis.Min, axis.Max = -0.5, float64(len(a.Names))-0.5
		const mostNames = 25 // that have room side by side
		for i := 0; i < len(a.Names); i += 1 + len(a.Names)/mostNames {
			ticks = append(ticks, plot.Tick{Value: float64(i), Label: shorten(axis.Tick.Label, a.Names[i], width/3)})
		}
	case a.Balance:
		low, high = min(low, 1/1.05), max(high, 1.05) // so that both sides of 1 show
		pad := math.Pow(high/low, 0.27)               // for the labels of the points
		axis.Scale, axis.Min, axis.Max = plot.LogScale{}, low/pad, high*pad
		for _, tick := range balanceTicks(axis.Min, axis.Max) {
			ticks = append(ticks, plot.Tick{Value: tick, Label: a.Format(max(tick, 1/tick))})
		}
	case a.Log:
		// The last term makes the axis span a factor of 3, and so have a tick.
		pad := max(1.25, math.Pow(high/low, 0.04), math.Sqrt(3*low/high))
		axis.Scale, axis.Min, axis.Max = plot.LogScale{}, low/pad, high*pad
		at = logTicks(axis.Min, axis.Max)
	default:
		axis.Min, axis.Max = 0, max(1.08*high, 1e-3)
		at = linearTicks(axis.Max)
	}
	for _, value := range at {
		ticks = append(ticks, plot.Tick{Value: value, Label: a.Format(value)})
	}
	axis.Tick.Marker = ticks
}

// logTicks returns the powers of ten in a range, and in a short range also
// their doubles and fivefolds.
func logTicks(low, high float64) []float64 {
	multiples := []float64{1}
	if high/low < 200 { // which has three powers of ten at most
		multiples = []float64{1, 2, 5}
	}
	var ticks []float64
	for e := int(math.Floor(math.Log10(low))); math.Pow10(e) <= high; e++ {
		for _, m := range multiples {
			if tick := m * math.Pow10(e); low <= tick && tick <= high {
				ticks = append(ticks, tick)
			}
		}
	}
	return ticks
}

// balanceTicks returns 1, and round factors and their inverses that keep apart.
func balanceTicks(low, high float64) []float64 {
	leastStep := math.Pow(high/low, 1.0/7) // a label takes about a seventh of the axis
	ticks, last := []float64{1}, 1.0
	for _, factor := range []float64{1.05, 1.1, 1.25, 1.5, 2, 3, 5, 10, 30, 100, 1e3, 1e4, 1e5, 1e6} {
		if factor/last >= leastStep {
			ticks = append(ticks, factor, 1/factor)
			last = factor
		}
	}
	return slices.DeleteFunc(ticks, func(tick float64) bool { return tick < low || tick > high })
}

// linearTicks returns up to seven round values from zero to high.
func linearTicks(high float64) []float64 {
	step := logTicks(high/6, high)[0]
	var ticks []float64
	for i := 0.0; i*step <= high; i++ {
		ticks = append(ticks, i*step)
	}
	return ticks
}
