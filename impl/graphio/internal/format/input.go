package format

import (
	"bytes"
	"math"
	"slices"
	"strconv"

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
	Simple  bool // whether it is known that there are neither loops nor parallel edges
	Names   names.List
	Fields  Fields
	Scale   Scale
	Record  *Record // if the options ask for it
	// MaxCopies is the least value of that option that gives this graph, or 0 if the
	// default does and leaves out no edge.
	MaxCopies int
	// PairsUnsearched is set if no note warns of opposite entries, and the list was too
	// long to be searched for a pair that is a cut.
	PairsUnsearched bool

	// labelOf gives each vertex its place in labels, or -1. It and Positions may be
	// shorter than the list of vertices. A missing coordinate is NaN.
	labels    names.Texts
	labelOf   []int32
	Positions [][2]float64
}

// FromOne describes vertices that are counted from 1.
var FromOne = Description{Names: names.List{Base: 1}}

// Label returns the label of v, or "".
func (d *Description) Label(v int32) string {
	if uint(v) < uint(len(d.labelOf)) && d.labelOf[v] >= 0 {
		return string(d.labels.At(d.labelOf[v]))
	}
	return ""
}

// HasLabels reports whether any vertex has a label.
func (d *Description) HasLabels() bool { return len(d.labelOf) > 0 }

// NameByLabels makes the labels the names, if they tell all n vertices apart.
func (d *Description) NameByLabels(n int) bool {
	if n == 0 || len(d.labelOf) != n || slices.Contains(d.labelOf, -1) {
		return false
	}
	labels := d.labels.Pick(d.labelOf)
	if !names.Distinct(&labels) {
		return false
	}
	d.Names.Texts = labels
	return true
}

// Position returns the coordinates of v, if it has any.
func (d *Description) Position(v int32) (x, y float64, ok bool) {
	if all := d.Positions; uint(v) < uint(len(all)) {
		x, y = all[v][0], all[v][1]
		if !math.IsNaN(x) && !math.IsNaN(y) {
			return x, y, true
		}
	}
	return 0, 0, false
}

// Attributes are what a file says about a vertex, as far as it is kept.
type Attributes struct {
	Label, Name []byte
	// coordinates holds x, y, longitude and latitude, where known says so.
	coordinates [4]float64
	known       [4]bool
}

// Reset empties the attributes, and keeps their storage.
func (a *Attributes) Reset() { a.Label, a.Name, a.known = a.Label[:0], a.Name[:0], [4]bool{} }

// Set records an attribute if its key is one that is kept.
func (a *Attributes) Set(key, value []byte) {
	var lower [len("longitude")]byte
	if len(key) > len(lower) {
		return
	}
	for i, c := range key {
		lower[i] = c | 0x20
	}
	i := -1
	switch string(lower[:len(key)]) {
	case "label":
		a.Label = append(a.Label[:0], value...)
	case "name":
		a.Name = append(a.Name[:0], value...)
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
		x, err := strconv.ParseFloat(string(bytes.TrimSpace(value)), 64)
		a.coordinates[i], a.known[i] = x, err == nil && !math.IsInf(x, 0) && !math.IsNaN(x)
	}
}

// SetPosition records the coordinates x and y.
func (a *Attributes) SetPosition(x, y []byte) {
	a.Set([]byte("x"), x)
	a.Set([]byte("y"), y)
}

// SetPositions records the coordinates in "x,y" or "x,y,z".
func (a *Attributes) SetPositions(list []byte) {
	if xy := bytes.SplitN(list, []byte(","), 3); len(xy) >= 2 {
		a.SetPosition(xy[0], xy[1])
	}
}

// Describe stores the label and position in a, if it has them, for vertex v.
func (d *Description) Describe(s *text.Source, v int32, a *Attributes) {
	d.DescribeEach(s, []int32{v}, a)
}

// DescribeEach is Describe for several vertices, which share one copy of the label.
func (d *Description) DescribeEach(s *text.Source, vertices []int32, a *Attributes) {
	label := a.Label
	if len(label) == 0 {
		label = a.Name
	}
	if len(label) > 0 {
		d.labels.Add(s.Clean(label))
	}
	for _, v := range vertices {
		if len(label) > 0 {
			d.labelOf = padded(d.labelOf, int(v)+1, -1)
			d.labelOf[v] = int32(d.labels.Len() - 1)
		}
		for i := 0; i < len(a.known); i += 2 {
			if a.known[i] && a.known[i+1] {
				d.Positions = padded(d.Positions, int(v)+1, [2]float64{math.NaN(), math.NaN()})
				d.Positions[v] = [2]float64(a.coordinates[i:])
			}
		}
	}
}
