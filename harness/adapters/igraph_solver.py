"""igraph as a solver for `tricert diff --exec` and `bench --exec`."""

from igraph import Cut, Graph  # type: ignore

from protocol import K, Edges, WeightedEdges, serve


def components(n: int, edges: Edges) -> list[list[int]]:
    # In a Gomory-Hu tree, the lightest edge between two vertices is their
    # least cut in the graph.
    tree = Graph(n, edges).gomory_hu_tree()
    tree.delete_edges([e.index for e in tree.es if e["flow"] < K])
    return list(tree.connected_components())


def cut(n: int, edges: WeightedEdges, directed: bool) -> Cut:
    g = Graph(n, [(u, v) for u, v, _ in edges], directed)
    return g.mincut(capacity=[weight for _, _, weight in edges])


def flow(n: int, edges: WeightedEdges, directed: bool) -> Cut:
    g = Graph(n, [(u, v) for u, v, _ in edges], directed)
    return g.maxflow(0, n - 1, [weight for _, _, weight in edges])


def with_side(found: Cut) -> tuple[float, list[int]]:
    return found.value, found.partition[0]


if __name__ == "__main__":
    serve(
        edge=lambda n, edges: n >= 2 and Graph(n, edges).edge_connectivity() >= K,
        components=components,
        vertex=lambda n, edges: n > K and Graph(n, edges).vertex_connectivity() >= K,
        mincut=lambda n, edges: int(Graph(n, edges).edge_connectivity()),
        mincut_side=lambda n, edges: with_side(Graph(n, edges).mincut()),
        bridges=lambda n, edges: [edges[e] for e in Graph(n, edges).bridges()],
        cut_vertices=lambda n, edges: list(Graph(n, edges).articulation_points()),
        blocks=lambda n, edges: list(Graph(n, edges).biconnected_components()),
        vertex_mincut=lambda n, edges: Graph(n, edges).vertex_connectivity(),
        weighted_mincut=lambda n, edges: cut(n, edges, directed=False).value,
        weighted_mincut_side=lambda n, edges: with_side(cut(n, edges, directed=False)),
        directed_mincut=lambda n, arcs: cut(n, arcs, directed=True).value,
        directed_mincut_side=lambda n, arcs: with_side(cut(n, arcs, directed=True)),
        maxflow=lambda n, arcs: flow(n, arcs, directed=True).value,
        maxflow_side=lambda n, arcs: with_side(flow(n, arcs, directed=True)),
        st_mincut=lambda n, edges: flow(n, edges, directed=False).value,
        st_mincut_side=lambda n, edges: with_side(flow(n, edges, directed=False)),
    )
