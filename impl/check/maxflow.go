package check

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// A role says what a vertex is to a flow.
type role uint8

const (
	roleInner role = iota
	roleSource
	roleSink
)

// maxFlow checks that the edges of c are a cut between its sources and its sinks, and
// that it holds a flow of the same value. All of a flow has to cross every such cut,
// so none weighs less.
func (k *Checker) maxFlow(g *graph.Graph, c *cert.MaxFlow) error {
	roles, err := rolesOf(g, c.Sources, c.Sinks)
	if err != nil {
		return err
	}
	capacity := capacitiesOf(g)
	bound, err := k.weighCut(g, capacity, c.Value, c.Edges, c.Side)
	if err != nil {
		return err
	}
	for _, v := range slices.Concat(c.Sources, c.Sinks) {
		if len(c.Side) > 0 && k.inSide[v] != (roles[v] == roleSource) {
			return fmt.Errorf("the side must hold every source and no sink, but is wrong about vertex %d", v)
		}
	}
	value, err := flowValue(g, capacity, roles, c.Darts, c.Amounts)
	if err != nil {
		return err
	}
	if value != bound {
		return fmt.Errorf("the flow has the value %v, not %v", value, bound)
	}
	return k.flowRoutes(g, roles, c)
}

// rolesOf checks the terminals of a certificate, and returns the role of each vertex.
func rolesOf(g *graph.Graph, sources, sinks []int32) ([]role, error) {
	if len(sources) == 0 || len(sinks) == 0 {
		return nil, errors.New("there must be a source and a sink")
	}
	wantedSources, wantedSinks := g.Terminals()
	asWanted := slices.Equal(sources, wantedSources) && slices.Equal(sinks, wantedSinks)
	if wantedSources != nil && !asWanted {
		return nil, errors.New("the certificate has other sources or sinks than the graph")
	}
	if !slices.IsSorted(sources) || !slices.IsSorted(sinks) {
		return nil, errors.New("the sources or the sinks are not in increasing order")
	}
	roles := make([]role, g.NumVertices())
	for i, v := range slices.Concat(sources, sinks) {
		switch {
		case uint(v) >= uint(len(roles)):
			return nil, fmt.Errorf("the terminal %d is no vertex", v)
		case roles[v] != roleInner:
			return nil, fmt.Errorf("vertex %d is a terminal twice", v)
		case i < len(sources):
			roles[v] = roleSource
		default:
			roles[v] = roleSink
		}
	}
	return roles, nil
}

// flowValue checks that the amounts on the darts are a flow, and returns how much of
// it reaches the sinks.
func flowValue(g *graph.Graph, capacity capacities, roles []role, darts []graph.Dart, amounts []cert.Amount) (cert.Amount, error) {
	if len(darts) != len(amounts) {
		return zero, fmt.Errorf("there are %d amounts for %d darts", len(amounts), len(darts))
	}
	balance := make([]cert.Amount, len(roles)) // what enters less what leaves, modulo 2^128
	for i, d := range darts {
		tail, head := g.Tail(d), g.Head(d)
		switch {
		case tail < 0:
			return zero, fmt.Errorf("there is no dart %d", d)
		case i > 0 && d.Edge() <= darts[i-1].Edge():
			return zero, fmt.Errorf("the flow lists edge %d after edge %d", d.Edge(), darts[i-1].Edge())
		case g.Directed() && d%2 == 1:
			return zero, fmt.Errorf("the flow runs against arc %d", d.Edge())
		case amounts[i] == zero || less(capacity.of(d.Edge()), amounts[i]):
			return zero, fmt.Errorf("edge %d carries %v, which is not from 1 to its capacity", d.Edge(), amounts[i])
		case roles[tail] == roleSink || roles[head] == roleSource:
			return zero, fmt.Errorf("the flow on edge %d leaves a sink or enters a source", d.Edge())
		}
		balance[tail] = minus(balance[tail], amounts[i])
		balance[head] = plus(balance[head], amounts[i])
	}
	var value cert.Amount
	for v, r := range roles {
		if r == roleInner && balance[v] != zero {
			return zero, fmt.Errorf("the flow is not conserved at vertex %d", v)
		}
		if r == roleSink {
			value = plus(value, balance[v])
		}
	}
	return value, nil
}

// flowRoutes checks that a graph without weights has a route for each edge of the cut,
// and that they follow the flow and share no edge.
func (k *Checker) flowRoutes(g *graph.Graph, roles []role, c *cert.MaxFlow) error {
	wanted := len(c.Edges)
	if g.Weights() != nil {
		wanted = 0
	}
	if c.Routes.Len() != wanted {
		return fmt.Errorf("there are %d routes, not %d", c.Routes.Len(), wanted)
	}
	k.edges.reset(g, 0)
	for i, route := range c.Routes.All() {
		from, to, err := k.walk(route)
		if err != nil {
			return fmt.Errorf("route %d: %w", i, err)
		}
		if roles[from] != roleSource || roles[to] != roleSink {
			return fmt.Errorf("route %d leads from vertex %d to %d, not from a source to a sink", i, from, to)
		}
	}
	carries := make([]bool, len(g.Ends()))
	for _, d := range c.Darts {
		carries[d] = true
	}
	for _, d := range c.Routes.Darts() {
		if !carries[d] {
			return fmt.Errorf("a route has dart %d, which carries no flow", d)
		}
	}
	return nil
}
