package overlap

import (
	"slices"

	"github.com/tricert/tricert/internal/base/mem"
)

// Crossings finds the components of the overlap graph that vertex cuts call
// for. Its members are sets of points on a line, and two sets cross if each has
// a point strictly between the first and the last point of the other. Sets that
// only touch do not cross: two edges cannot part them, but a vertex can.
//
// It is one sweep from the greatest point to the least, as a chain runs up the
// tree. The sets that have started and whose component has not ended are on a
// stack, in runs called groups, each connected by crossings. A point of one set
// crosses every group above that set's own which goes on beyond the point, so
// these groups merge. Each merge adds a true crossing to a spanning tree of the
// group. All calls take constant amortised time.
//
// At each point the caller calls Close until it returns nil, then Touch, then
// Open for each set that starts there: the longest first, and of two equally
// long ones a set of two points first. Equal sets of two points do not cross,
// and must be opened as one.
type Crossings struct {
	Steps  int64 // rounds of the loops inside the calls since Reset
	stack  []int32
	groups []group
	tree   []treeNode // by set
	order  []int32
}

// A group is the run of the stack that starts with set first.
type group struct {
	first   int32
	end     int32 // the last point of any of its sets
	witness int32 // a set with that point
}

// A treeNode stores the neighbours of a set as their exclusive or, which is
// enough to find the only neighbour of a leaf.
type treeNode struct{ degree, neighbours int32 }

// Reset prepares for sets with numbers below count. They must be opened in
// increasing order for as long as the stack is not empty.
func (c *Crossings) Reset(pool *mem.Pool, count int) {
	*c = Crossings{
		stack: mem.TakeEmpty[int32](pool, count), groups: mem.TakeEmpty[group](pool, count),
		tree: mem.Take[treeNode](pool, count), order: mem.TakeEmpty[int32](pool, count),
	}
}

// Release gives the memory of the sets back to its pool.
func (c *Crossings) Release(pool *mem.Pool) {
	mem.Give(pool, c.stack, c.order)
	mem.Give(pool, c.groups)
	mem.Give(pool, c.tree)
	*c = Crossings{}
}

// Open starts a set at the current point. Its last point is end.
func (c *Crossings) Open(set, end int32) {
	c.stack = append(c.stack, set)
	c.groups = append(c.groups, group{first: set, end: end, witness: set})
	c.tree[set] = treeNode{}
}

// Touch takes the least set that has the current point, and reports whether the
// component of that set has points on both sides of it.
func (c *Crossings) Touch(set, point int32) bool {
	if len(c.stack) == 0 || set > c.stack[len(c.stack)-1] {
		return false
	}
	own := len(c.groups) - 1
	for ; c.groups[own].first > set; c.Steps++ {
		own--
	}
	far := c.groups[len(c.groups)-1] // it goes on, or Close would have taken it
	for _, g := range slices.Backward(c.groups[own+1:]) {
		c.Steps++
		if g.end == point {
			// It need not cross set, but it ends inside a group that does.
			c.join(g.witness, far.witness)
			continue
		}
		c.join(g.witness, set)
		if g.end < far.end {
			far = g
		}
	}
	c.groups = c.groups[:own+1]
	if g := &c.groups[own]; far.end < g.end {
		g.end, g.witness = far.end, far.witness
	}
	return true
}

func (c *Crossings) join(a, b int32) {
	c.tree[a].degree++
	c.tree[a].neighbours ^= b
	c.tree[b].degree++
	c.tree[b].neighbours ^= a
}

// Close returns the innermost component that ends at the current point, or nil
// if there is none. The set that was opened first comes first, and each other
// set comes after one that it crosses. The result is valid until the next call.
func (c *Crossings) Close(point int32) []int32 {
	if top := len(c.groups) - 1; top < 0 || c.groups[top].end != point {
		return nil
	}
	return c.pop()
}

// pop removes the top group, and orders it by picking leaves off its tree. A
// leaf further down the stack waits its turn, which keeps the order close to
// that of the sets in memory.
func (c *Crossings) pop() []int32 {
	root := c.groups[len(c.groups)-1].first
	c.groups, c.order = c.groups[:len(c.groups)-1], c.order[:0]
	i := len(c.stack) - 1
	for ; c.stack[i] != root; i-- {
		c.Steps++
		for leaf := c.stack[i]; leaf >= c.stack[i] && c.tree[leaf].degree == 1; c.Steps++ {
			c.order = append(c.order, leaf)
			parent := c.tree[leaf].neighbours
			c.tree[leaf].degree = 0
			c.tree[parent].degree--
			c.tree[parent].neighbours ^= leaf
			leaf = parent
		}
	}
	c.stack, c.order = c.stack[:i], append(c.order, root)
	slices.Reverse(c.order)
	return c.order
}
