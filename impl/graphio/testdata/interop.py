"""Write graphs with networkx and igraph, or read ours with networkx.

"write FOLDER" makes files in FOLDER and prints, as JSON, the graph that each
must hold. "read FILE..." prints the graph that networkx finds in each file.
"""

import json
import lzma
import os
import sys
from typing import Any, Callable

import igraph  # type: ignore
import networkx as nx  # type: ignore

Record = dict[str, Any]


def record(path: str, graph: Any) -> Record:
    return {
        "File": path,
        "Nodes": [str(v) for v in graph.nodes],
        "Edges": [[str(u), str(v)] for u, v in graph.edges()],
    }


def write_json(graph: Any, path: str, kind: str = "node_link") -> None:
    with open(path, "w", encoding="utf-8") as out:
        json.dump(getattr(nx, kind + "_data")(graph), out)


def write_gexf_xz(graph: Any, path: str) -> None:
    with lzma.open(path, "wb") as out:
        nx.write_gexf(graph, out)


def write() -> list[Record]:
    records: list[Record] = []

    def save(path: str, graph: Any, how: Callable[[str], object]) -> None:
        how(path)
        records.append(record(path, graph))

    def save_networkx(name: str, g: Any) -> None:
        save(f"nx-{name}.gml", g, lambda p: nx.write_gml(g, p))
        save(f"nx-{name}.graphml.gz", g, lambda p: nx.write_graphml(g, p))
        save(f"nx-{name}.json", g, lambda p: write_json(g, p))
        save(f"nx-{name}.gexf.xz", g, lambda p: write_gexf_xz(g, p))
        save(f"nx-{name}.cyjs", g, lambda p: write_json(g, p, "cytoscape"))

    def save_igraph(name: str, g: Any) -> None:
        h = igraph.Graph.from_networkx(g, vertex_attr_hashable="name")
        h.vs["name"] = [str(v) for v in g.nodes]
        save(f"ig-{name}.graphml", g, h.write_graphml)

    a, b, c, d = "São Paulo", "<script>", "=1+1", 'x & "y"'
    named = nx.MultiGraph([(a, b), (b, a), (b, c), (c, c), (c, d), (d, a)])
    save("nx.tsv", named, lambda p: nx.write_edgelist(
        named, p, delimiter="\t", data=False))
    named.add_node("alone")
    save_networkx("named", named)
    save_igraph("named", named)

    for n in (2, 4, 8, 16, 63, 70):
        g = nx.gnm_random_graph(n, min(2 * n, n * (n - 1) // 3), seed=n)
        save_networkx(str(n), g)
        save(f"nx-{n}.g6", g, lambda p: nx.write_graph6(g, p))
        multi = nx.MultiGraph(g)
        multi.add_edges_from([(0, 0), (0, n - 2), (0, n - 2)])
        save(f"nx-{n}.s6", multi, lambda p: nx.write_sparse6(multi, p))

    club = nx.karate_club_graph()
    nx.set_edge_attributes(club, "a, b", "note")
    save("nx.txt.bz2", club, lambda p: nx.write_edgelist(club, p))
    save("nx-w.txt", club, lambda p: nx.write_weighted_edgelist(club, p))
    h = igraph.Graph(list(club.edges))
    h.es["weight"] = 0.5
    save("ig.txt", club, h.write_edgelist)
    save("ig.gml", club, h.write_gml)
    save("ig.dot", club, h.write_dot)
    save("ig.ncol", club, lambda p: h.write_ncol(p, names=None))
    from_one = nx.relabel_nodes(club, lambda v: v + 1)
    save("ig.max", from_one, lambda p: h.write_dimacs(p, 0, 1, "weight"))
    save("ig.net", from_one, h.write_pajek)
    save("ig-matrix.txt", from_one, h.write_adjacency)
    grid = nx.grid_2d_graph(3, 4)
    save("nx-grid.txt", grid, lambda p: nx.write_edgelist(grid, p))
    for i, g in enumerate([club, nx.florentine_families_graph(), grid]):
        save(f"nx-{i}.adj", g, lambda p: nx.write_adjlist(g, p))
        save(f"nx-{i}.net", g, lambda p: nx.write_pajek(g, p))
    return records


def read(path: str) -> Record:
    if path.endswith(".json"):
        with open(path, encoding="utf-8") as text:
            data = json.load(text)
        data["edges"] = data["links"]  # the key changed in networkx 3.6
        return record(path, nx.node_link_graph(data))
    kind = path.split(".")[-1]
    options = {"create_using": nx.MultiGraph} if kind == "adjlist" else {}
    graph = getattr(nx, "read_" + kind)(path, **options)
    if kind == "graphml":  # names that cannot be ids are an attribute
        graph = nx.relabel_nodes(graph, nx.get_node_attributes(graph, "name"))
    return record(path, graph)


if __name__ == "__main__":
    if sys.argv[1] == "write":
        os.chdir(sys.argv[2])
        print(json.dumps(write()))
    else:
        print(json.dumps([read(path) for path in sys.argv[2:]]))
