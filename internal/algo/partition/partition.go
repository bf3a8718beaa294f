// Package partition lists the classes of a labelling of vertices in one
// canonical order, so that output does not depend on a solver's labels.
package partition

import "github.com/tricert/tricert/internal/base/mem"

// A Partition has its classes in order of their least vertex, and the vertices
// of each in increasing order. The zero value has no class, and keeps its
// buffers between calls of Build.
type Partition struct {
	number   []int32 // by label, counted from 1
	first    []int32
	vertices []int32
}

// Build makes p the partition by labels, each from 0 to len(labels)-1.
func (p *Partition) Build(labels []int32) {
	most := 0 // classes
	for _, label := range labels {
		most = max(most, int(label)+1)
	}
	p.number, p.first, p.vertices = mem.Zeroed(p.number, most), mem.Zeroed(p.first, most+2), mem.Resize(p.vertices, len(labels))
	number, classes := p.number, int32(0)
	next := p.first[1:] // by class; a full class ends where the next one starts
	for _, label := range labels {
		if number[label] == 0 {
			classes++
			number[label] = classes
		}
		next[number[label]]++
	}
	for i := range classes {
		next[i+1] += next[i]
	}
	for v, label := range labels {
		class := p.Number(label)
		p.vertices[next[class]] = int32(v)
		next[class]++
	}
	p.first = p.first[:classes+1]
}

// Len returns the number of classes.
func (p *Partition) Len() int { return max(0, len(p.first)-1) }

// Class returns the vertices of class i.
func (p *Partition) Class(i int) []int32 { return p.vertices[p.first[i]:p.first[i+1]:p.first[i+1]] }

// Number returns the class of the vertices that have the given label.
func (p *Partition) Number(label int32) int { return int(p.number[label]) - 1 }

// ForgetLabels saves memory if there will be no call of Number.
func (p *Partition) ForgetLabels() { mem.Release(&p.number) }
