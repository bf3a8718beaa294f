package draw

import (
	"slices"

	"github.com/tricert/tricert/internal/base/top"
)

// A forest is the shape that a cactus and an SPQR decomposition share: members,
// each with a weight, held together by joints. A joint lists its members in
// cyclic order, and no cycle of joints exists.
type forest struct {
	own     []int32 // by member: its weight
	first   []int32 // joint j has the slots first[j] to first[j+1]-1
	member  []int32 // by slot
	jointOf []int32 // by slot

	// Set by hang.
	head, next []int32 // the slots of each member, as linked lists that end in -1
	up         []int32 // by member: its slot in the joint that it hangs from, or -1
	below      []load  // by member: itself and all that hangs from it
	roots      []int32 // the heaviest member of each tree
}

// A load sums up some members.
type load struct{ weight, members, heaviest int32 }

func (l load) plus(m load) load {
	return load{l.weight + m.weight, l.members + m.members, max(l.heaviest, m.heaviest)}
}

func newForest(own []int32) *forest { return &forest{own: own, first: []int32{0}} }

// attach adds a member to the joint being built.
func (f *forest) attach(member int32) {
	f.member, f.jointOf = append(f.member, member), append(f.jointOf, int32(len(f.first)-1))
}

// endJoint finishes the joint being built.
func (f *forest) endJoint() { f.first = append(f.first, int32(len(f.member))) }

// after returns the slot that follows slot round its joint.
func (f *forest) after(slot int32) int32 {
	if j := f.jointOf[slot]; slot+1 == f.first[j+1] {
		return f.first[j]
	}
	return slot + 1
}

// hang roots each tree at its heaviest member, and sums up what hangs where.
func (f *forest) hang() {
	f.head, f.next = slices.Repeat([]int32{-1}, len(f.own)), make([]int32, len(f.member))
	for slot, m := range slices.Backward(f.member) {
		f.next[slot], f.head[m] = f.head[m], int32(slot)
	}
	f.up, f.below = make([]int32, len(f.own)), make([]load, len(f.own))
	var tree [][2]int32
	for start := range int32(len(f.own)) {
		if f.below[start].members > 0 {
			continue
		}
		root := start
		tree = f.walk(start, tree)
		for _, step := range tree {
			m := step[0]
			f.below[m] = load{f.own[m], 1, f.own[m]}
			if f.own[m] > f.own[root] {
				root = m
			}
		}
		if root != start {
			tree = f.walk(root, tree)
		}
		for _, step := range slices.Backward(tree[1:]) {
			f.below[step[1]] = f.below[step[1]].plus(f.below[step[0]])
		}
		f.roots = append(f.roots, root)
	}
}

// walk sets up for the tree of root. It returns each member with its parent,
// parents first, in the memory of tree.
func (f *forest) walk(root int32, tree [][2]int32) [][2]int32 {
	tree, f.up[root] = append(tree[:0], [2]int32{root, -1}), -1
	for i := 0; i < len(tree); i++ {
		parent := tree[i][0]
		for upper := f.head[parent]; upper >= 0; upper = f.next[upper] {
			for slot := f.after(upper); slot != upper && upper != f.up[parent]; slot = f.after(slot) {
				f.up[f.member[slot]] = slot
				tree = append(tree, [2]int32{f.member[slot], parent})
			}
		}
	}
	return tree
}

// branches returns the slots that m has in the joints that hang from it.
func (f *forest) branches(m int32) []int32 {
	var uppers []int32
	for upper := f.head[m]; upper >= 0; upper = f.next[upper] {
		if upper != f.up[m] {
			uppers = append(uppers, upper)
		}
	}
	return uppers
}

// between sums up what hangs from the slots strictly between two of one joint,
// going round from the first.
func (f *forest) between(from, to int32) load {
	var sum load
	for slot := f.after(from); slot != to; slot = f.after(slot) {
		sum = sum.plus(f.below[f.member[slot]])
	}
	return sum
}

// branchLoad sums up the branch whose upper member has the slot upper.
func (f *forest) branchLoad(upper int32) load { return f.between(upper, upper) }

// heaviest returns the k heaviest items, in falling order, and the sum of the
// others. Of equals, the earlier comes first.
func heaviest(items []int32, k int, loadOf func(int32) load) (chosen []int32, rest load) {
	best := top.Indices(len(items), k, func(i int) int32 { return loadOf(items[i]).weight })
	for _, i := range best {
		chosen = append(chosen, items[i])
	}
	for i, item := range items {
		if !slices.Contains(best, i) {
			rest = rest.plus(loadOf(item))
		}
	}
	return chosen, rest
}
