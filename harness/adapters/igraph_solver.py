"""igraph as a solver for `tricert diff --exec` and `bench --exec`."""

from igraph import Graph  # type: ignore

from protocol import K, Edges, serve


def components(n: int, edges: Edges) -> list[list[int]]:
    # In a Gomory-Hu tree, the lightest edge between two vertices is their
    # least cut in the graph.
    tree = Graph(n, edges).gomory_hu_tree()
    tree.delete_edges([e.index for e in tree.es if e["flow"] < K])
    return list(tree.connected_components())


if __name__ == "__main__":
    serve(
        edge=lambda n, edges: n >= 2 and Graph(n, edges).edge_connectivity() >= K,
        components=components,
        vertex=lambda n, edges: n >= 4 and Graph(n, edges).vertex_connectivity() >= 3,
        mincut=lambda n, edges: int(Graph(n, edges).edge_connectivity()),
        bridges=lambda n, edges: [edges[e] for e in Graph(n, edges).bridges()],
        cut_vertices=lambda n, edges: list(Graph(n, edges).articulation_points()),
        blocks=lambda n, edges: list(Graph(n, edges).biconnected_components()),
    )
