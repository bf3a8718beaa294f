package spqrtree

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/base/mem"
)

// Losses tells how many vertices each cut vertex and separation pair cuts off:
// how many of those that it parts are not in the largest piece.
type Losses struct {
	x        *Index
	vertices []vertexLoad
	nodes    []nodeLoad
	blocks   []blockLoad
}

// Everything hangs from the first node of its connected component: a node from
// its parent, a block from the vertex that it shares with earlier blocks, and a
// vertex from its home. Loads count the vertices that hang from something.
type vertexLoad struct {
	home           int32 // one more than the first node that holds it
	load, heaviest int32 // of all its blocks, and of one
}

type nodeLoad struct{ load, heaviestChild int32 }

type blockLoad struct {
	hook      int32 // the vertex that it hangs from, or None
	component int32 // the number of vertices in its connected component
}

// Losses weighs the trees, in O(n+m).
func (x *Index) Losses() *Losses {
	l := &Losses{
		x:        x,
		vertices: mem.Make[vertexLoad](x.Graph.NumVertices()),
		nodes:    mem.Make[nodeLoad](len(x.Nodes)),
		blocks:   mem.Make[blockLoad](len(x.Roots)),
	}
	l.findHomes()
	l.addUp()
	for b, root := range x.Roots {
		l.blocks[b].component = l.nodes[root].load
		if hook := l.blocks[b].hook; hook != None {
			l.blocks[b].component = l.componentOf(hook)
		}
	}
	return l
}

func (l *Losses) findHomes() {
	for i, node := range l.x.Nodes {
		if node.Parent == None {
			l.blocks[node.Block].hook = None
		} else if l.x.Cert.Kinds[i] == cert.Parallel {
			continue // it has its parent's vertices
		}
		for v := range l.x.Vertices(int32(i)) {
			if l.vertices[v].home == 0 {
				l.vertices[v].home = int32(i) + 1
				l.nodes[i].load++
			} else if node.Parent == None {
				l.blocks[node.Block].hook = v
			}
		}
	}
}

func (l *Losses) addUp() {
	for i := len(l.nodes) - 1; i >= 0; i-- {
		node, load := l.x.Nodes[i], l.nodes[i].load
		if node.Parent != None {
			parent := &l.nodes[node.Parent]
			parent.load, parent.heaviestChild = parent.load+load, max(parent.heaviestChild, load)
		} else if hook := l.blocks[node.Block].hook; hook != None {
			v := &l.vertices[hook]
			v.load, v.heaviest = v.load+load, max(v.heaviest, load)
			l.nodes[v.home-1].load += load
		}
	}
}

func (l *Losses) componentOf(v int32) int32 {
	return l.blocks[l.x.Nodes[l.vertices[v].home-1].Block].component
}

// CutVertices returns the vertices that are in more than one block, in order.
func (l *Losses) CutVertices() []int32 {
	var cut []int32
	for v, at := range l.vertices {
		if at.load > 0 {
			cut = append(cut, int32(v))
		}
	}
	return cut
}

// OfVertex returns the loss of a cut vertex.
func (l *Losses) OfVertex(v int32) int32 {
	others := l.componentOf(v) - 1
	return others - max(l.vertices[v].heaviest, others-l.vertices[v].load)
}

// OfPair returns the loss of the separation pair that is counted at a node. It
// leaves out what either vertex parts from the block by itself.
func (l *Losses) OfPair(node int32) int32 {
	b := l.x.Nodes[node].Block
	block := l.blocks[b]
	at, _ := l.x.Pair(node)
	u, v := l.x.Ends(at)
	parted := block.component
	for _, pole := range [...]int32{u, v} {
		if pole == block.hook {
			parted -= block.component - l.nodes[l.x.Roots[b]].load
		} else {
			parted -= 1 + l.vertices[pole].load
		}
	}
	below, largest := l.nodes[node].load, l.nodes[node].load
	if l.x.Cert.Kinds[node] == cert.Parallel {
		largest = l.nodes[node].heaviestChild
	}
	if l.x.Nodes[node].Parent != None {
		largest = max(largest, parted-below)
	}
	return parted - largest
}
