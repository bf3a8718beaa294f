"""NetworkX as a solver for `tricert diff --exec` and `bench --exec`.

Each question is the one call that a user would make, on the graph as it is.
"""

import networkx as nx  # type: ignore

from protocol import K, Edges, serve


def graph(n: int, edges: Edges) -> nx.Graph:
    """Return a Graph, or a MultiGraph if there are parallel edges."""
    pairs = [frozenset((u, v)) for u, v in edges if u != v]
    parallels = len(set(pairs)) < len(pairs)
    result = nx.empty_graph(n, nx.MultiGraph if parallels else nx.Graph)
    result.add_edges_from(edges)
    return result


if __name__ == "__main__":
    serve(
        edge=lambda n, edges: n >= 2 and nx.is_k_edge_connected(graph(n, edges), K),
        components=lambda n, edges: list(nx.k_edge_components(graph(n, edges), K)),
        vertex=lambda n, edges: n >= 4 and nx.node_connectivity(graph(n, edges)) >= 3,
        mincut=lambda n, edges: int(nx.edge_connectivity(graph(n, edges))),
        bridges=lambda n, edges: list(nx.bridges(graph(n, edges))),
        cut_vertices=lambda n, edges: list(nx.articulation_points(graph(n, edges))),
        blocks=lambda n, edges: list(nx.biconnected_components(graph(n, edges))),
    )
