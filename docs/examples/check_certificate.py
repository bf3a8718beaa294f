#!/usr/bin/env python3
"""Check tricert's certificates of the kinds that docs/certificates.md describes.

Usage: check_certificate.py [--weighted] [--directed] GRAPH CERT

GRAPH holds graphs in library-checker form, one after another, and CERT a certificate for each. With --weighted, the
ends of each edge are followed by its weight, a whole number or inf. With --directed, the edges are arcs. Prints one
line for each, "accepted" or "rejected: reason". Exit status: 0 all accepted, 1 some rejected, 2 a file cannot be read.

This is written to be read beside that page, whose condition numbers it uses. It takes quadratic time at worst.
"""

import hashlib
import re
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import zip_longest

Edges = list[tuple[int, int]]
Rows = list[list[int]]

SECTIONS: dict[str, list[str]] = {
    "too-small": [],
    "cut": ["edges", "side"],
    "mader": ["paths"],
    "menger": ["paths"],
    "components": ["blob", "bridges", "cycles", "paths"],
    "k-cut": ["k", "edges", "side"],
    "k-connected": ["k", "paths"],
    "min-cut": ["edges", "side", "paths"],
    "k-components": ["k", "roots", "paths", "cuts", "part"],
    "k-separator": ["k", "vertices", "side"],
    "k-vertex-connected": ["k", "targets", "main", "stars", "rounds"],
    "min-separator": ["vertices", "side", "targets", "main", "stars", "rounds"],
    "terminal-separator": ["sources", "sinks", "vertices", "side", "routes"],
    "weighted-cut": ["value", "edges", "side", "root", "order", "pushes"],
    "max-flow": ["sources", "sinks", "value", "edges", "side", "darts", "amounts", "routes"],
}
PATH_SECTIONS = {"cycles", "paths", "cuts", "main", "stars", "rounds", "routes", "pushes"}
AMOUNT_SECTIONS = {"value", "amounts"}
ONE_ROW_SECTIONS = {"k", "value", "root"}
INFINITE = 2**63 - 1


class Rejected(Exception):
    """The certificate is well formed but does not prove its claim."""


@dataclass
class Graph:
    n: int
    edges: Edges
    weights: list[int] | None
    directed: bool


@dataclass
class Certificate:
    n: int
    m: int
    digest: str
    kind: str
    sections: dict[str, Rows]

    def numbers(self, name: str) -> list[int]:
        return [x for row in self.sections[name] for x in row]

    def k(self) -> int:
        require(self.numbers("k") != [0], "k is 0")
        return self.numbers("k")[0]


def number(word: str, bits: int = 31) -> int:
    if not re.fullmatch("[0-9]+", word) or int(word) >= 2**bits:
        raise ValueError(f"{word!r} is not a number from 0 to 2^{bits}-1")
    return int(word)


def take(items: Iterator[str]) -> str:
    item = next(items, None)
    if item is None:
        raise ValueError("the file ends too early")
    return item


def match(pattern: str, line: str) -> tuple[str, ...]:
    found = re.fullmatch(pattern, line)
    if not found:
        raise ValueError(f"want a line like {pattern!r}, not {line!r}")
    return found.groups()


def read_graphs(file: Iterable[str], weighted: bool, directed: bool) -> Iterator[Graph]:
    words = (word for line in file for word in line.split())
    for word in words:
        n, m = number(word), number(take(words))
        edges, weights = [], []
        for _ in range(m):
            edges.append((number(take(words)), number(take(words))))
            if weighted:
                weight = take(words)
                weights.append(INFINITE if weight == "inf" else number(weight, 63))
        if any(max(edge) >= n for edge in edges):
            raise ValueError("an end of an edge is not a vertex")
        yield Graph(n, edges, weights if weighted else None, directed)


def read_section(name: str, lines: Iterator[str]) -> Rows:
    count = number(match(name + " ([0-9]+)", take(lines))[0])
    bits = 96 if name in AMOUNT_SECTIONS else 31
    rows = [[number(word, bits) for word in re.findall("[^ ]+", take(lines))] for _ in range(count)]
    if name not in PATH_SECTIONS and any(len(row) != 1 for row in rows):
        raise ValueError(f"a row of {name} is not one number")
    if name in ONE_ROW_SECTIONS and count != 1:
        raise ValueError(f"{name} does not have one row")
    return rows


def read_certificates(file: Iterable[str]) -> Iterator[Certificate]:
    lines = (re.sub("[ \t\r\n]+", " ", line).strip(" ") for line in file)
    for line in lines:
        if not line:
            continue
        match("\ufeff?tricert-certificate 1", line)
        n, m, digest = match("graph ([0-9]+) ([0-9]+) ([0-9a-f]{64})", take(lines))
        line = take(lines)
        while line.startswith("option"):
            match(r'option \S+ ".*"', line)
            line = take(lines)
        kind = match(f"kind ({'|'.join(SECTIONS)})", line)[0]
        sections = {name: read_section(name, lines) for name in SECTIONS[kind]}
        match("end", take(lines))
        yield Certificate(number(n), number(m), digest, kind, sections)


def require(condition: bool, reason: str) -> None:
    if not condition:
        raise Rejected(reason)


def distinct(items: list[int]) -> bool:
    return len(set(items)) == len(items)


def ends(edges: Edges, dart: int) -> tuple[int, int]:
    """Return the tail and the head of a dart."""
    require(dart < 2 * len(edges), f"dart {dart} does not exist")
    first, second = edges[dart // 2]
    return (second, first) if dart % 2 else (first, second)


def walk(edges: Edges, path: list[int]) -> list[int]:
    """Return the vertices of a path in order, with both ends."""
    require(len(path) > 0, "a path is empty")
    vertices = [ends(edges, path[0])[0]]
    for dart in path:
        tail, head = ends(edges, dart)
        require(tail == vertices[-1], f"dart {dart} does not start where the one before ends")
        vertices.append(head)
    return vertices


def check_edge_use(edges: Edges, darts: list[int]) -> None:
    """Check condition 1 of mader, which is condition 7 of components."""
    used = [dart // 2 for dart in darts]
    require(distinct(used), "an edge is used twice")
    require({e for e, (u, v) in enumerate(edges) if u != v} <= set(used), "an edge is not used")


def check_construction(vertices: set[int], walks: Rows) -> None:
    """Check conditions 2 to 6 of mader, on paths given by their vertices."""
    require(len(walks) >= 2, "there are fewer than two paths")
    first, second = walks[:2]
    root = first[0]
    require(first[-1] == root, "the first path is not closed")
    require(any(a == root and b in first[1:-1] for a, b in [(second[0], second[-1]), (second[-1], second[0])]),
            "the second path does not join the end of the first to an inner vertex of it")
    branch = {root}
    place: dict[int, tuple[int, int]] = {}  # Of each inner vertex: its path, and its position there.
    for i, path in enumerate(walks):
        a, b = path[0], path[-1]
        require(all(v in branch or v in place for v in (a, b)), "an end of a path is on no earlier path")
        if a not in branch and b not in branch and place[a][0] == place[b][0]:
            low, high = sorted((place[a][1], place[b][1]))
            require(not branch.isdisjoint(walks[place[a][0]][low:high]), "both ends of a path are inside one link")
        branch |= {a, b}
        for position, v in enumerate(path[1:-1], 1):
            require(v not in branch and v not in place, f"inner vertex {v} is not new")
            place[v] = i, position
    require(branch == vertices, "a vertex is the end of no path")


def leaving(n: int, edges: Edges, side: list[int]) -> list[int]:
    """Check a side, and return the edges that leave it, in increasing order."""
    require(all(v < n for v in side), "a vertex of the side does not exist")
    require(0 < len(side) < n and distinct(side), "the side is not 1 to n-1 distinct vertices")
    inside = set(side)
    return [e for e, (u, v) in enumerate(edges) if (u in inside) != (v in inside)]


def check_too_small(n: int, edges: Edges, cert: Certificate) -> None:
    require(n < 2, "the graph has two vertices or more")


def check_cut(n: int, edges: Edges, cert: Certificate) -> None:
    cut = cert.numbers("edges")
    require(len(cut) <= 2, "the cut has more than two edges")
    require(sorted(cut) == leaving(n, edges, cert.numbers("side")), "the edges are not those that leave the side")


def check_mader(n: int, edges: Edges, cert: Certificate) -> None:
    check_edge_use(edges, cert.numbers("paths"))
    require(n <= len(edges), "there are fewer edges than vertices")  # Spares the set of a huge n.
    check_construction(set(range(n)), [walk(edges, path) for path in cert.sections["paths"]])


def check_menger(n: int, edges: Edges, cert: Certificate) -> None:
    paths = cert.sections["paths"]
    require(n >= 2 and len(paths) == 3 * (n - 1), "n < 2, or there are not 3(n-1) paths")
    walks = [walk(edges, path) for path in paths]
    reached = {walks[0][0]}
    for i in range(0, len(paths), 3):
        start, end = walks[i][0], walks[i][-1]
        require(all((w[0], w[-1]) == (start, end) for w in walks[i:i + 3]), "the paths of a group differ in their ends")
        require(distinct([dart // 2 for path in paths[i:i + 3] for dart in path]), "a group uses an edge twice")
        require(start in reached and end not in reached, "a group does not lead from a reached vertex to a new one")
        reached.add(end)


def check_components(n: int, edges: Edges, cert: Certificate) -> None:
    blob = cert.numbers("blob")
    require(len(blob) == n, "blob does not have n rows")
    members: dict[int, set[int]] = {}
    for v, b in enumerate(blob):
        members.setdefault(b, set()).add(v)
    require(all(b < len(members) for b in members), "the numbers of the blobs have a gap")

    # Conditions 2 to 5.
    bridges = [ends(edges, dart) for dart in cert.numbers("bridges")]
    family = [(blob[tail], blob[head]) for tail, head in bridges]  # Parent and child.
    virtual: Edges = []
    for row in cert.sections["cycles"]:
        require(len(row) >= 2, "a cycle has fewer than two darts")
        tails, heads = zip(*(ends(edges, dart) for dart in row))
        family += [(blob[tails[0]], blob[tail]) for tail in tails[1:]]
        virtual += zip(heads, tails[1:] + tails[:1])
    require(all(blob[u] == blob[v] for u, v in virtual), "a cycle is not closed once blobs are contracted")
    require(all(parent < child for parent, child in family), "a child's number is not greater than its parent's")
    require(distinct([child for _, child in family]), "a blob is a child twice")

    # Conditions 6 and 7.
    extended = edges + virtual
    walks: dict[int, Rows] = {b: [] for b in members}
    for path in cert.sections["paths"]:
        vertices = walk(extended, path)
        require(len({blob[v] for v in vertices}) == 1, "a path leaves its blob")
        walks[blob[vertices[0]]].append(vertices)
    for b in members:
        if len(members[b]) == 1:
            require(not walks[b], "a blob of one vertex has a path")
        else:
            check_construction(members[b], walks[b])
    check_edge_use(extended, cert.numbers("bridges") + cert.numbers("cycles") + cert.numbers("paths"))


class Growth:
    """The graph, the flow and the levels, while rows are followed."""

    def __init__(self, edges: Edges, k: int, done: list[int]) -> None:
        self.edges = list(edges)
        self.k = k
        self.flow: Counter[int] = Counter()  # By dart.
        self.level = Counter({v: k for v in done})

    def push(self, dart: int, amount: int) -> None:
        self.flow[dart] += amount
        self.flow[dart ^ 1] -= amount

    def follow(self, row: list[int]) -> tuple[int, int]:
        """Follow a row, and return its vertex and its j."""
        require(len(row) > 0, "a row is empty")
        v = ends(self.edges, row[0])[0]
        require(self.level[v] == 0, f"vertex {v} has a row, but is done or a hub")
        paths: Rows = []
        for dart in row:
            if ends(self.edges, dart)[0] == v:
                paths.append([])
            paths[-1].append(dart)
            require(self.flow[dart] < 1, f"dart {dart} is full")
            self.push(dart, 1)
        j = min(len(paths), self.k)
        require(all(self.level[walk(self.edges, path)[-1]] >= j for path in paths), "a path ends at too low a level")
        self.level[v] = self.k
        return v, j

    def split(self, row: list[int], j: int, cut: list[int], y: int) -> None:
        """Check condition 2 of k-components, and make the hubs y and y+1."""
        require(len(cut) == j and distinct(cut), "a cut is not j distinct darts")
        require(all(self.flow[dart] == 1 for dart in cut), "a dart of a cut is not full")
        for dart in row:
            self.push(dart, -1)
        require(sum(self.flow[dart] for dart in cut) == 0, "the flows of a cut do not add up to 0")
        self.level[y] = self.level[y + 1] = j
        for dart in cut:
            a, b = ends(self.edges, dart)
            self.edges[dart // 2] = (y, a) if dart % 2 else (a, y)
            self.push(2 * len(self.edges), self.flow[dart])
            self.edges.append((y + 1, b))


def check_any_cut(n: int, edges: Edges, cert: Certificate) -> None:
    """Check condition 2 of k-cut."""
    cut, side = cert.numbers("edges"), cert.numbers("side")
    if n >= 2 or cut or side:
        require(cut == leaving(n, edges, side), "the edges are not those that leave the side, in order")


def check_k_cut(n: int, edges: Edges, cert: Certificate) -> None:
    require(len(cert.numbers("edges")) < cert.k(), "the cut has k edges or more")
    check_any_cut(n, edges, cert)


def check_growth(n: int, edges: Edges, k: int, rows: Rows) -> None:
    require(n >= 2 and len(rows) == n - 1, "n < 2, or there are not n-1 rows")
    growth = Growth(edges, k, [0])
    for row in rows:
        require(growth.follow(row)[1] == k, "a row has fewer than k paths")


def check_k_connected(n: int, edges: Edges, cert: Certificate) -> None:
    check_growth(n, edges, cert.k(), cert.sections["paths"])


def check_min_cut(n: int, edges: Edges, cert: Certificate) -> None:
    check_any_cut(n, edges, cert)
    if k := len(cert.numbers("edges")):
        check_growth(n, edges, k, cert.sections["paths"])
    else:
        require(not cert.sections["paths"], "there are rows, but the cut is empty")


def check_k_components(n: int, edges: Edges, cert: Certificate) -> None:
    k, roots, cuts, part = cert.k(), cert.numbers("roots"), cert.sections["cuts"], cert.numbers("part")
    require(len(part) == n + 2 * len(cuts), "part does not have n+2s rows")
    require(all(v < n for v in roots) and all(p < len(part) for p in part), "a root or a part does not exist")

    # Conditions 1 and 2.
    growth = Growth(edges, k, roots)
    splits = 0
    for row in cert.sections["paths"]:
        v, j = growth.follow(row)
        if j < k:
            require(splits < len(cuts), "a split has no cut")
            growth.split(row, j, cuts[splits], n + 2 * splits)
            roots.append(v)
            splits += 1
    require(splits == len(cuts), "a cut has no split")

    # Conditions 3 to 6.
    degree = Counter(v for edge in edges if edge[0] != edge[1] for v in edge)
    require(all(degree[v] < k or growth.level[v] == k for v in degree), "a vertex is neither light nor done")
    require(all(part[u] == part[v] for u, v in growth.edges), "an edge leaves its part")
    require(distinct([part[v] for v in roots]), "two roots are in one part")
    pairs = list(zip(part[n::2], part[n + 1::2]))
    require(all(p != q for p, q in pairs), "both hubs of a split are in one part")
    require(distinct([max(pair) for pair in pairs]), "a part is a child twice")


def check_separator(n: int, edges: Edges, cert: Certificate) -> None:
    """Check that vertices and side are a separator."""
    removed, side = cert.numbers("vertices"), cert.numbers("side")
    require(all(v < n for v in removed + side) and distinct(removed + side), "a vertex does not exist, or stands twice")
    require(0 < len(side) < n - len(removed), "one side is empty")
    inside, allowed = set(side), set(removed + side)
    require(all({u, v} <= allowed for u, v in edges if u in inside or v in inside), "an edge avoids the separator")


def check_k_separator(n: int, edges: Edges, cert: Certificate) -> None:
    require(len(cert.numbers("vertices")) < cert.k(), "the separator has k vertices or more")
    if cert.numbers("vertices") or cert.numbers("side"):
        check_separator(n, edges, cert)
    else:
        require(n <= cert.k(), "there is no separator, and the graph has more than k vertices")


class Matching:
    """The predecessors and the done vertices, while fans are followed."""

    def __init__(self, n: int, edges: Edges, done: set[int]) -> None:
        self.n = n
        self.edges = edges
        self.predecessor = {v: v for v in range(n)}  # A deleted vertex has none.
        self.done = done

    def ends(self, dart: int) -> tuple[int, int]:
        """Return the tail and the head of a dart, which may be a loop 2m+x."""
        x = dart - 2 * len(self.edges)
        return (x, x) if 0 <= x < self.n else ends(self.edges, dart)

    def follow(self, row: list[int], j: int) -> int:
        """Follow a row as a fan of j paths, and return its vertex."""
        require(len(row) > 0, "a row is empty")
        for dart in row:
            v, head = self.ends(dart)
            require(head in self.predecessor, f"dart {dart} enters a deleted vertex")
            self.predecessor[head] = v
        successors = Counter(self.predecessor.values())
        require(v not in self.done and successors[v] > j, f"vertex {v} is done, or has too few successors")
        require(all(x in self.done or successors[x] > 0 for x in range(self.n)), "a vertex is left without a successor")
        self.done.add(v)
        return v


def check_fans(n: int, edges: Edges, k: int, cert: Certificate) -> None:
    targets, stars = cert.numbers("targets"), cert.sections["stars"]
    require(len(stars) == k < n, "there are not k stars, or not more than k vertices")
    require(all(v < n for v in targets) and distinct(targets), "a target does not exist, or stands twice")

    # Condition 3. Counting first spares the matching of a huge n.
    require(len(targets) + len(cert.sections["main"]) == n, "there is not one main row for each other vertex")
    matching = Matching(n, edges, set(targets))
    for row in cert.sections["main"]:
        matching.follow(row, k)

    # Conditions 4 and 5.
    matching = Matching(n, edges, set())
    rows = iter(cert.sections["rounds"])
    roots: list[int] = []
    for i, star in enumerate(stars):
        tails = {matching.ends(dart)[0] for dart in star}
        require(len(tails) == 1 and tails.isdisjoint(roots), "a star does not have one root of its own")
        roots += tails
        del matching.predecessor[roots[i]]
        matching.done = set(roots) | {matching.ends(dart)[1] for dart in star}
        for target in targets:
            if target not in matching.done:
                require(matching.follow(next(rows, []), k - i) == target, f"the next row is not for target {target}")
    require(next(rows, None) is None, "a row of rounds is left over")


def check_k_vertex_connected(n: int, edges: Edges, cert: Certificate) -> None:
    check_fans(n, edges, cert.k(), cert)


def check_min_separator(n: int, edges: Edges, cert: Certificate) -> None:
    k = max(n - 1, 0)
    if cert.numbers("vertices") or cert.numbers("side"):
        check_separator(n, edges, cert)
        k = len(cert.numbers("vertices"))
    if k > 0:
        check_fans(n, edges, k, cert)
    else:
        require(not any(cert.sections[name] for name in ("targets", "main", "stars", "rounds")), "k is 0, with fans")


def check_terminal_separator(n: int, edges: Edges, cert: Certificate) -> None:
    sources, sinks = cert.numbers("sources"), cert.numbers("sinks")
    removed, side = cert.numbers("vertices"), cert.numbers("side")
    require(all(0 < len(part) and part == sorted(part) and part[-1] < n for part in (sources, sinks)),
            "the sources or the sinks are not vertices in increasing order")
    routes = [walk(edges, path) for path in cert.sections["routes"]]
    require(all(route[0] in sources and route[-1] in sinks for route in routes), "a route has a wrong end")
    require(distinct(sources + sinks + [v for route in routes for v in route[1:-1]]), "a vertex has two roles")
    if not side:
        require(not removed and [len(route) for route in routes] == [2], "there is no side, and not one edge alone")
        return
    check_separator(n, edges, cert)
    require(set(sources) <= set(side) and set(sinks).isdisjoint(side + removed), "a terminal is in the wrong place")
    require(len(routes) == len(removed), "there is not one route for each vertex of the separator")


def capacities(graph: Graph) -> tuple[list[int], int]:
    """Return the capacity of each dart, and W."""
    weights = [1] * len(graph.edges) if graph.weights is None else graph.weights
    w = 1 + sum(weight for weight in weights if weight != INFINITE)
    capacity = []
    for weight in weights:
        forwards = w if weight == INFINITE else weight
        capacity += [forwards, 0 if graph.directed else forwards]
    return capacity, w


def bound_of_cut(graph: Graph, cert: Certificate) -> int:
    """Check the conditions under "Cuts with a value", and return the bound."""
    capacity, w = capacities(graph)
    value, cut, side = cert.numbers("value")[0], cert.numbers("edges"), cert.numbers("side")
    if not side:
        require(not cut and value == 0, "there is a cut without a side")
        return w
    require(len(side) < graph.n and distinct(side) and max(side) < graph.n, "1: the side is not a proper set")
    inside = set(side)
    crossing = [e for e, (u, v) in enumerate(graph.edges) if (u in inside) != (v in inside)]
    leaving = [e for e in crossing if graph.edges[e][0] in inside or not graph.directed]
    require(cut == leaving, "2: the edges are not those that leave the side")
    require(value == sum(capacity[2 * e] for e in cut) and value < w, "3: the value is not their finite weight")
    return value


def follow_pass(graph: Graph, residual: list[int], root: int, turns: list[tuple[int, list[int]]], bound: int) -> None:
    excess = [0] * graph.n
    done: set[int] = set()
    leaving: list[list[int]] = [[] for _ in range(graph.n)]
    for dart in range(len(residual)):
        leaving[ends(graph.edges, dart)[0]].append(dart)

    def push(dart: int) -> None:
        tail, head = ends(graph.edges, dart)
        amount = min(residual[dart], excess[tail])
        residual[dart] -= amount
        residual[dart ^ 1] += amount
        excess[tail] -= amount
        excess[head] += amount

    def finish(vertex: int) -> None:
        done.add(vertex)
        for dart in leaving[vertex]:
            excess[ends(graph.edges, dart)[1]] += residual[dart]

    require(sorted([root] + [v for v, _ in turns]) == list(range(graph.n)), "1: not each vertex has one turn")
    finish(root)
    for v, row in turns:
        for dart in row:
            require(done.isdisjoint(ends(graph.edges, dart)), f"3.1: dart {dart} has an end that is done")
            push(dart)
        for dart in leaving[v]:
            if ends(graph.edges, dart)[1] not in done:
                push(dart ^ 1)
        require(excess[v] >= bound, f"3.3: vertex {v} has too little excess")
        finish(v)


def check_weighted_cut(graph: Graph, cert: Certificate) -> None:
    bound = bound_of_cut(graph, cert)
    passes = 0 if bound == 0 or graph.n < 2 else 2 if graph.directed else 1
    order, pushes, size = cert.numbers("order"), cert.sections["pushes"], graph.n - 1
    require(len(order) == len(pushes) == passes * size, "2: the number of rows is wrong")
    turns = list(zip(order, pushes))
    capacity, _ = capacities(graph)
    for i in range(passes):
        residual = [capacity[dart ^ i] for dart in range(len(capacity))]
        follow_pass(graph, residual, cert.numbers("root")[0], turns[i * size:(i + 1) * size], bound)


def check_max_flow(graph: Graph, cert: Certificate) -> None:
    sources, sinks, side = cert.numbers("sources"), cert.numbers("sinks"), set(cert.numbers("side"))
    for terminals in sources, sinks:
        require(len(terminals) > 0 and terminals == sorted(terminals) and terminals[-1] < graph.n, "1: bad terminals")
    require(distinct(sources + sinks), "1: a vertex is a terminal twice")
    bound = bound_of_cut(graph, cert)
    require(not side or side.issuperset(sources) and side.isdisjoint(sinks), "2: the side does not part the terminals")

    darts, amounts = cert.numbers("darts"), cert.numbers("amounts")
    require(len(darts) == len(amounts), "3: darts and amounts differ in number")
    require(all(a // 2 < b // 2 for a, b in zip(darts, darts[1:])), "3: the edges of the darts do not increase")
    capacity, _ = capacities(graph)
    balance = [0] * graph.n
    for dart, amount in zip(darts, amounts):
        tail, head = ends(graph.edges, dart)
        require(1 <= amount <= capacity[dart], f"4: dart {dart} cannot carry {amount}")
        require(tail not in sinks and head not in sources, f"4: dart {dart} leaves a sink or enters a source")
        balance[tail] -= amount
        balance[head] += amount
    require({v for v in range(graph.n) if balance[v]} <= set(sources + sinks), "5: the flow is not conserved")
    require(sum(balance[v] for v in sinks) == bound, "5: the flow does not have the bound as its value")

    routes = cert.sections["routes"]
    wanted = len(cert.numbers("edges")) if graph.weights is None else 0
    require(len(routes) == wanted, "6: the number of routes is wrong")
    for route in routes:
        vertices = walk(graph.edges, route)
        require(vertices[0] in sources and vertices[-1] in sinks, "6: a route does not lead from a source to a sink")
    used = cert.numbers("routes")
    require(distinct(used) and set(used) <= set(darts), "6: the routes share a dart, or leave the flow")


WEIGHTED_CHECKS = {"weighted-cut": check_weighted_cut, "max-flow": check_max_flow}

CHECKS = {
    "too-small": check_too_small,
    "cut": check_cut,
    "mader": check_mader,
    "menger": check_menger,
    "components": check_components,
    "k-cut": check_k_cut,
    "k-connected": check_k_connected,
    "min-cut": check_min_cut,
    "k-components": check_k_components,
    "k-separator": check_k_separator,
    "k-vertex-connected": check_k_vertex_connected,
    "min-separator": check_min_separator,
    "terminal-separator": check_terminal_separator,
}


def digest(graph: Graph) -> str:
    numbers = [graph.n, len(graph.edges)] + [v for edge in graph.edges for v in edge]
    marks = (graph.weights is not None) + 2 * graph.directed
    data = [x.to_bytes(4, "little") for x in numbers + ([marks] if marks else [])]
    data += [weight.to_bytes(8, "little") for weight in graph.weights or []]
    return hashlib.sha256(b"".join(data)).hexdigest()


def check(graph: Graph, cert: Certificate) -> None:
    """Raise Rejected unless the certificate proves its claim about the graph."""
    header = (graph.n, len(graph.edges), digest(graph))
    require((cert.n, cert.m, cert.digest) == header, "the certificate is for another graph")
    if cert.kind in WEIGHTED_CHECKS:
        WEIGHTED_CHECKS[cert.kind](graph, cert)
    else:
        require(graph.weights is None and not graph.directed, "the kind ignores weights and directions")
        CHECKS[cert.kind](graph.n, graph.edges, cert)


def check_files(graph_path: str, cert_path: str, weighted: bool, directed: bool) -> int:
    """Print a verdict for each certificate and return the exit status."""
    verdicts = []
    with open(graph_path, encoding="utf-8") as graphs, open(cert_path, encoding="utf-8", newline="\n") as certs:
        for graph, cert in zip_longest(read_graphs(graphs, weighted, directed), read_certificates(certs)):
            if graph is None or cert is None:
                raise ValueError("the numbers of graphs and of certificates differ")
            try:
                check(graph, cert)
                verdicts.append("accepted")
            except Rejected as reason:
                verdicts.append(f"rejected: {reason}")
            print(verdicts[-1])
    if not verdicts:
        raise ValueError("there is no certificate")
    return 0 if set(verdicts) == {"accepted"} else 1


def main() -> int:
    flags = sys.argv[1:-2]
    if len(sys.argv) < 3 or not set(flags) <= {"--weighted", "--directed"}:
        print("usage: check_certificate.py [--weighted] [--directed] GRAPH CERT", file=sys.stderr)
        return 2
    try:
        return check_files(sys.argv[-2], sys.argv[-1], "--weighted" in flags, "--directed" in flags)
    except (OSError, ValueError) as error:
        print(f"unreadable: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
