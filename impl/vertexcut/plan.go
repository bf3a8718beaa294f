package vertexcut

import (
	"cmp"
	"math"
	"slices"

	"github.com/tricert/tricert/internal/base/mem"
)

// A plan holds the k targets of a proof, and the k roots of its rounds.
//
// A round needs a fan for each target that is neither a neighbour of its root nor a
// root so far. That can be k² fans of k darts, so the plan seeks to make them few.
type plan struct{ targets, roots []int32 }

// newPlan returns a plan that is close to a clique, or else to a complete bipartite
// graph. Either subgraph needs no fan in the rounds.
//
// The second is taken only if the first makes the rounds larger than a main pass, and it
// halves them. On a thin graph it saves a fifth, but its paths go back and forth along
// all of the graph.
func (a *adjacency) newPlan(k int32) plan {
	_, hub := a.extremes()
	clique := a.nearClique(hub, k)
	_, cliqueDarts := a.foresee(clique, k)
	if cliqueDarts <= a.usualDarts() {
		return clique
	}
	biclique := a.nearBiclique(hub, k)
	if _, darts := a.foresee(biclique, k); 2*darts < cliqueDarts {
		return biclique
	}
	return clique
}

// usualDarts returns about the most that a main pass takes on the graphs that were
// tried: two darts for each path, and a path for each arc.
func (a *adjacency) usualDarts() int64 { return 2 * int64(len(a.heads)) }

// nearClique returns the plan whose targets are its roots, and are grown from hub to
// have many edges among them.
//
// They are put in order by growing them again from the last, with ties going to the
// vertex that has most neighbours among them. In a thin graph each root is then next
// to the one before, and no round has to undo the long paths of another.
func (a *adjacency) nearClique(hub, k int32) plan {
	cluster := a.grow(a.vertices(), hub, k, a.degree)
	inner := a.linksTo(cluster)
	defer mem.Give(&a.pool, inner)
	cluster = a.grow(cluster, cluster[k-1], k, func(v int32) int32 { return inner[v] })
	return plan{targets: cluster, roots: cluster}
}

// grow returns k of the candidates, from start on, each with the most edges to those
// before it, and then the greatest rank. To go through all vertices k times is linear,
// since none has fewer than k neighbours.
func (a *adjacency) grow(candidates []int32, start, k int32, rank func(int32) int32) (cluster []int32) {
	const chosen = math.MinInt32 // no later edges make up for it
	links := mem.TakeZeroed[int32](&a.pool, int(a.n))
	defer mem.Give(&a.pool, links)
	for best := start; len(cluster) < int(k); {
		cluster = append(cluster, best)
		for _, w := range a.around(best) {
			links[w]++
		}
		links[best] = chosen
		bestRank := rank(best)
		for _, v := range candidates {
			if links[v] > links[best] || links[v] == links[best] && rank(v) > bestRank {
				best, bestRank = v, rank(v)
			}
		}
		a.steps += int64(len(candidates))
	}
	return cluster
}

// nearBiclique returns the plan whose targets are neighbours of hub, and whose roots
// are the vertices with the most edges to them. It is only for graphs in which k³ is
// large beside the edges, so there are few vertices to sort.
func (a *adjacency) nearBiclique(hub, k int32) plan {
	targets := a.around(hub)[1 : k+1]
	links := a.linksTo(targets)
	defer mem.Give(&a.pool, links)
	roots := a.vertices()
	slices.SortStableFunc(roots, func(v, w int32) int { return cmp.Compare(links[w], links[v]) })
	return plan{targets, roots[:k]}
}

// linksTo returns, for each vertex, how many of the given ones it is or is beside.
func (a *adjacency) linksTo(vertices []int32) []int32 {
	links := mem.TakeZeroed[int32](&a.pool, int(a.n))
	for _, v := range vertices {
		for _, w := range a.around(v) {
			links[w]++
		}
	}
	return links
}

// foresee returns how many fans the first k rounds of p need, and the darts that these
// take at the least: one for each path, and one for each neighbour of a root with fans.
func (a *adjacency) foresee(p plan, k int32) (fans int, darts int64) {
	waiting := mem.TakeZeroed[bool](&a.pool, int(a.n)) // a target that has not been a root
	defer mem.Give(&a.pool, waiting)
	for _, t := range p.targets {
		waiting[t] = true
	}
	left := len(p.targets)
	for i, root := range p.roots[:k] {
		missing := left
		for _, w := range a.around(root) {
			if waiting[w] {
				missing--
			}
		}
		if missing > 0 {
			fans += missing
			darts += int64(missing)*int64(int(k)-i) + int64(a.degree(root))
		}
		if waiting[root] {
			waiting[root] = false
			left--
		}
	}
	return fans, darts
}
