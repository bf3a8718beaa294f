package gen

// The families of this file have weights of their own, which their weighted form shows.
// Their edges are also meant as arcs, and any flow runs from the first vertex to the last.

// weighing is what a family states of its weighted form. A value of 0 is not stated.
type weighing struct {
	cut, directedCut int64 // the weight of a minimum cut
	flow             int64 // the value of a maximum flow, whether the edges are arcs or not
}

// usualWeight is the greatest random weight.
const usualWeight = 1000

func (b *builder) randomWeight() int64 { return int64(1 + b.intn(usualWeight)) }

// weigh gives the weight to all edges that have none yet.
func (b *builder) weigh(weight int64) {
	for len(b.weights) < b.size() {
		b.weights = append(b.weights, weight)
	}
}

// arc adds an edge from u to v with a weight.
func (b *builder) arc(u, v int32, weight int64) {
	b.edge(u, v)
	b.weigh(weight)
}

// weightedTourCount is enough for a graph in which every set has many edges leaving it.
const weightedTourCount = 4

// weightedTours is [builder.tours] with one weight for each cycle, from 2 to about 2^40 with a
// uniform logarithm. It returns their sum, which is the least that leaves any side as arcs.
func (b *builder) weightedTours(edges int) (sum int64) {
	const mostDoublings = 30
	n := max(edges/weightedTourCount, 2)
	first := b.vertices(n)
	for range weightedTourCount {
		weight := 2 * b.randomWeight() << b.intn(mostDoublings)
		order := b.permutation(n)
		for i, v := range order {
			b.arc(first+v, first+order[(i+1)%n], weight)
		}
		sum += weight
	}
	return sum
}

// equalDegrees has a minimum cut around every vertex, so a proof has to fill every edge.
func equalDegrees(b *builder, edges int) {
	b.directedCut = b.weightedTours(edges)
	b.cut, b.connectivity = 2*b.directedCut, 2*weightedTourCount
}

// plantedWeight joins two such graphs by a cycle of two edges that is just too light.
func plantedWeight(b *builder, edges int) {
	far := b.farSide(edges)
	nearSum := b.weightedTours(edges - far)
	first := b.n
	b.directedCut = min(nearSum, b.weightedTours(far)) - 1
	u, v := int32(b.intn(int(first))), b.vertexFrom(first)
	b.arc(u, v, b.directedCut)
	b.arc(v, u, b.directedCut)
	b.cut, b.connectivity = 2*b.directedCut, 2
}

// stairs makes a solver that works along the path find a better cut at every step.
func stairs(b *builder, edges int) {
	const edgesPerStep = 7
	steps := int64(max(edges/edgesPerStep, 2))
	for step := range steps {
		first := b.clique(4)
		b.weigh(2 * steps)
		if step > 0 {
			b.arc(first-1, first, 2*steps-step)
		}
	}
	b.cut, b.connectivity = steps+1, 1
}

// layered is the random level graph of the first DIMACS challenge.
func layered(b *builder, edges int) {
	const arcsPerVertex = 3
	width := int32(max(isqrt(edges/arcsPerVertex), 1))
	source := b.vertex()
	layer := b.vertices(int(width))
	for v := layer; v < b.n; v++ {
		b.arc(source, v, arcsPerVertex*usualWeight)
	}
	for ; b.size()+int(width)*arcsPerVertex <= edges; layer += width {
		next := b.vertices(int(width))
		for i := range arcsPerVertex * width {
			b.arc(layer+i/arcsPerVertex, b.vertexFrom(next), b.randomWeight())
		}
	}
	sink := b.vertex()
	for v := layer; v < sink; v++ {
		b.arc(v, sink, arcsPerVertex*usualWeight)
	}
}

// frames is Goldfarb and Grigoriadis's RMF network, with about four times as many frames as one
// has rows. An arc inside a frame is as heavy as all that lead to the next can be together, so a
// minimum cut lies between two frames.
func frames(b *builder, edges int) {
	const arcsPerVertex, framesPerRow = 5, 4
	rows := int32(2)
	for int(rows*rows*rows)*arcsPerVertex*framesPerRow < edges {
		rows++
	}
	size := rows * rows
	for frame := 0; frame < 2 || b.size()+int(size)*arcsPerVertex/2 < edges; frame++ {
		first := b.vertices(int(size))
		for v := first; v < b.n; v++ {
			if (v+1)%rows > 0 {
				b.edge(v, v+1)
				b.edge(v+1, v)
			}
			if v+rows < b.n {
				b.edge(v, v+rows)
				b.edge(v+rows, v)
			}
		}
		b.weigh(int64(size) * usualWeight)
		if frame == 0 {
			continue
		}
		var sum int64
		for i, j := range b.permutation(int(size)) {
			weight := b.randomWeight()
			b.arc(first-size+int32(i), first+j, weight)
			sum += weight
		}
		if frame == 1 || sum < b.flow {
			b.flow = sum
		}
	}
	b.edgeAnswer = yes
}

// shuffleNetwork is [builder.shuffle] for a family with weights of its own. The first and the
// last vertex stay where they are, and so does the direction of each edge.
func (b *builder) shuffleNetwork() {
	name := b.permutation(int(b.n) - 2)
	for d, v := range b.ends {
		if 0 < v && v < b.n-1 {
			b.ends[d] = 1 + name[v-1]
		}
	}
	for e := range b.weights {
		other := b.intn(e + 1)
		b.weights[e], b.weights[other] = b.weights[other], b.weights[e]
		b.ends[2*e], b.ends[2*other] = b.ends[2*other], b.ends[2*e]
		b.ends[2*e+1], b.ends[2*other+1] = b.ends[2*other+1], b.ends[2*e+1]
	}
}

// addWeights makes in the weighted form. A family without weights of its own gets random ones.
func (b *builder) addWeights(in *Instance) (err error) {
	for len(b.weights) < b.size() {
		b.weights = append(b.weights, b.randomWeight())
	}
	in.weighing = b.weighing
	in.Graph, err = in.Graph.WithWeights(b.weights)
	return err
}

// WeightedCut returns the weight of a minimum cut of a weighted graph, with its edges taken as
// arcs if directed is set, if that is known.
func (in *Instance) WeightedCut(directed bool) (weight int64, known bool) {
	if directed {
		return in.weighing.directedCut, in.weighing.directedCut > 0
	}
	return in.weighing.cut, in.weighing.cut > 0
}

// MaxFlow returns the value of a maximum flow from the first vertex of a weighted graph to its
// last, if that is known and the same whether its edges are taken as arcs or not.
func (in *Instance) MaxFlow() (value int64, known bool) {
	return in.weighing.flow, in.weighing.flow > 0
}
