"""NetworkX as a solver for `tricert diff --exec` and `bench --exec`.

Each question is the one call that a user would make, on the graph as it is. Given the
argument scattered, the vertices have names with gaps, in no sorted order.
"""

import sys
from typing import Any, Callable, Sequence

import networkx as nx  # type: ignore

from protocol import K, Edges, WeightedEdges, scattered, serve


def names(n: int) -> Sequence[int]:
    if sys.argv[1:] == ["scattered"]:
        return scattered(n)
    return range(n)


def graph(n: int, edges: Edges) -> nx.Graph:
    """Return a Graph, or a MultiGraph if there are parallel edges."""
    pairs = [frozenset((u, v)) for u, v in edges if u != v]
    parallels = len(set(pairs)) < len(pairs)
    result = nx.empty_graph(names(n), nx.MultiGraph if parallels else nx.Graph)
    result.add_edges_from(edges)
    return result


def weighted(n: int, edges: WeightedEdges, kind: type) -> nx.Graph:
    """Return a graph with parallel edges added up, since cuts and flows refuse multigraphs."""
    result = nx.empty_graph(names(n), kind)
    for u, v, weight in edges:
        earlier = result[u][v]["weight"] if result.has_edge(u, v) else 0
        result.add_edge(u, v, weight=earlier + weight)
    return result


def between_terminals(function: Callable[..., Any], g: nx.Graph) -> Any:
    source, *_, sink = g
    return function(g, source, sink, capacity="weight")


def with_side(cut: tuple[float, tuple[list[int], list[int]]]) -> tuple[float, list[int]]:
    value, (side, _) = cut
    return value, side


def separator(n: int, edges: Edges) -> tuple[int, set[int]]:
    vertices = nx.minimum_node_cut(graph(n, edges))
    return len(vertices), vertices


def edge_blocks(n: int, edges: Edges) -> list[int]:
    blocks = nx.biconnected_component_edges(graph(n, edges))
    label = {frozenset(edge): b for b, block in enumerate(blocks) for edge in block}
    return [label.get(frozenset(edge), -1) for edge in edges]


if __name__ == "__main__":
    serve(
        names=names,
        edge=lambda n, edges: n >= 2 and nx.is_k_edge_connected(graph(n, edges), K),
        components=lambda n, edges: list(nx.k_edge_components(graph(n, edges), K)),
        vertex=lambda n, edges: n > K and nx.node_connectivity(graph(n, edges)) >= K,
        mincut=lambda n, edges: int(nx.edge_connectivity(graph(n, edges))),
        bridges=lambda n, edges: list(nx.bridges(graph(n, edges))),
        cut_vertices=lambda n, edges: list(nx.articulation_points(graph(n, edges))),
        blocks=lambda n, edges: list(nx.biconnected_components(graph(n, edges))),
        blocks_edges=edge_blocks,
        vertex_mincut=lambda n, edges: nx.node_connectivity(graph(n, edges)),
        vertex_mincut_side=separator,
        weighted_mincut=lambda n, edges: nx.stoer_wagner(weighted(n, edges, nx.Graph))[0],
        weighted_mincut_side=lambda n, edges: with_side(nx.stoer_wagner(weighted(n, edges, nx.Graph))),
        maxflow=lambda n, arcs: between_terminals(nx.maximum_flow_value, weighted(n, arcs, nx.DiGraph)),
        maxflow_side=lambda n, arcs: with_side(between_terminals(nx.minimum_cut, weighted(n, arcs, nx.DiGraph))),
        st_mincut=lambda n, edges: between_terminals(nx.minimum_cut_value, weighted(n, edges, nx.Graph)),
        st_mincut_side=lambda n, edges: with_side(between_terminals(nx.minimum_cut, weighted(n, edges, nx.Graph))),
    )
