package format

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// An Input is a graph with what its file said about it.
type Input struct {
	Graph *graph.Graph
	Line  int // where a graph of a stream begins
	*Description
}

// A Description is all of an Input but its graph. The graphs of a stream share
// one.
type Description struct {
	Options Options
	Notes   []string
	Simple  bool // whether the format can hold neither loops nor parallel edges
	Names   names.List

	// These may be shorter than the list of vertices. A missing coordinate is
	// NaN.
	Labels    []string
	Positions [][2]float64
}

// FromOne describes vertices that are counted from 1.
var FromOne = Description{Names: names.List{Base: 1}}

// Label returns the label of v, or "".
func (d *Description) Label(v int32) string {
	if labels := d.Labels; uint(v) < uint(len(labels)) {
		return labels[v]
	}
	return ""
}

// Position returns the coordinates of v, if it has any.
func (d *Description) Position(v int32) (x, y float64, ok bool) {
	if all := d.Positions; uint(v) < uint(len(all)) {
		if x, y = all[v][0], all[v][1]; !math.IsNaN(x) && !math.IsNaN(y) {
			return x, y, true
		}
	}
	return 0, 0, false
}

// Attributes are what a file says about a vertex, as far as it is kept.
type Attributes struct {
	Label, Name string
	// coordinates holds x, y, longitude and latitude, where known says so.
	coordinates [4]float64
	known       [4]bool
}

// Set records an attribute if its key is one that is kept.
func (a *Attributes) Set(key, value string) {
	i := -1
	switch strings.ToLower(key) {
	case "label":
		a.Label = value
	case "name":
		a.Name = value
	case "x":
		i = 0
	case "y":
		i = 1
	case "longitude", "lon", "lng", "long":
		i = 2
	case "latitude", "lat":
		i = 3
	}
	if i >= 0 {
		x, err := strconv.ParseFloat(strings.TrimSpace(value), 64)
		a.coordinates[i], a.known[i] = x, err == nil && !math.IsInf(x, 0) && !math.IsNaN(x)
	}
}

// Describe stores the label and position in a, if it has them, for vertex v.
func (d *Description) Describe(s *text.Source, v int32, a *Attributes) {
	if label := cmp.Or(a.Label, a.Name); label != "" {
		for len(d.Labels) <= int(v) {
			d.Labels = append(d.Labels, "")
		}
		d.Labels[v] = string(s.Clean([]byte(label)))
	}
	for i := 0; i < len(a.known); i += 2 {
		if a.known[i] && a.known[i+1] {
			for len(d.Positions) <= int(v) {
				d.Positions = append(d.Positions, [2]float64{math.NaN(), math.NaN()})
			}
			d.Positions[v] = [2]float64(a.coordinates[i:])
		}
	}
}
