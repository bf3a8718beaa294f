"""The program's side of `tricert diff --exec`, for solvers in Python.

Call serve with a function for each question that you answer. It answers the one
that tricert asks, about one graph or, with --batch, about one after another.

A function is named after its question, followed by the form if --answer gives one:
vertex_mincut, maxflow_side, blocks_edges. It gets n and the edges, each (u, v) or,
if the question has weights, (u, v, weight). It returns:

    edge, vertex                 a bool
    mincut, maxflow, ...         a number
    mincut_side, ...             that number, and the vertices of the side or the separator
    components, blocks, bridges  the vertices of each
    cut_vertices                 the vertices
    components_labels            a label for each vertex, in a list or a dict
    blocks_edges                 a label for each edge, in a list
    spqr                         for each node, its letter and its vertices
    spqr_skeletons               for each node, its letter and its edges (u, v, node or -1)
"""

import os
import random
import sys
from typing import Any, Callable, Hashable, Iterable, Optional, Sequence

Edges = list[tuple[int, int]]
WeightedEdges = list[tuple[int, int, float]]
Sets = Iterable[Iterable[int]]
Decider = Callable[[int, Edges], bool]
Partitioner = Callable[[int, Edges], Sets]

# The k of the questions edge, vertex and components.
K = int(os.environ.get("TRICERT_K", "3"))


def scattered(n: int) -> list[int]:
    """Return names for n vertices that have gaps and are not sorted, the same at each call."""
    return random.Random(n).sample(range(3 * n), n)


def print_list(sets: Iterable[Iterable[Any]], sized: bool) -> None:
    rows = [list(row) for row in sets]
    print(len(rows))
    for row in rows:
        print(*([len(row)] if sized else []), *row)


def _print_answer(asked: str, answer: Any, names: Sequence[Hashable]) -> None:
    renamed = names != range(len(names))
    number = {name: v for v, name in enumerate(names)} if renamed else {}

    def numbers(vertices: Iterable[Hashable]) -> list[Hashable]:
        # A name that was never handed out must not pass for the vertex of that number.
        return [number.get(v, f"unknown:{v}") for v in vertices] if renamed else list(vertices)

    if asked in ("components", "blocks", "bridges"):
        print_list(map(numbers, answer), sized=asked != "bridges")
    elif asked == "cut_vertices":
        print_list(([v] for v in numbers(answer)), sized=False)
    elif asked == "components_labels":
        print(*([answer[name] for name in names] if isinstance(answer, dict) else answer))
    elif asked == "blocks_edges":
        print(*answer)
    elif asked == "spqr":
        nodes = [(letter, numbers(vertices)) for letter, vertices in answer]
        print_list(([letter, len(vertices), *vertices] for letter, vertices in nodes), sized=False)
    elif asked == "spqr_skeletons":
        print(len(answer))
        for letter, skeleton in answer:
            print(letter)
            print_list(([*numbers((u, v)), node] for u, v, node in skeleton), sized=False)
    elif asked.endswith("_side"):
        value, vertices = answer
        side = numbers(vertices)
        print(value, len(side), *side)
    else:
        print(answer)


def serve(
    edge: Optional[Decider] = None,
    components: Optional[Partitioner] = None,
    vertex: Optional[Decider] = None,
    mincut: Optional[Callable[[int, Edges], int]] = None,
    bridges: Optional[Callable[[int, Edges], Sets]] = None,
    cut_vertices: Optional[Callable[[int, Edges], Iterable[int]]] = None,
    blocks: Optional[Callable[[int, Edges], Sets]] = None,
    *,
    names: Callable[[int], Sequence[Hashable]] = range,
    **others: Callable[[int, Any], Any],
) -> None:
    """Answer the question that tricert asks.

    In the edges and in the answers, vertex v is called names(n)[v]. So the source is
    the first name and the sink the last. Pass scattered, or a function of your own,
    to test a library that takes any names.
    """
    solvers: dict[str, Optional[Callable[[int, Any], Any]]] = dict(
        others, edge=edge, components=components, vertex=vertex, mincut=mincut,
        bridges=bridges, cut_vertices=cut_vertices, blocks=blocks,
    )
    question = os.environ.get("TRICERT_QUESTION", "components")
    if form := os.environ.get("TRICERT_ANSWER"):
        question += " --answer " + form
    asked = question.replace(" --answer ", "_").replace("-", "_")
    solve = solvers.get(asked)
    if not solve:
        print(f"this solver does not answer the question {question}", file=sys.stderr)
        sys.exit(126)  # tells tricert that it cannot be run, which is no finding

    weight = float if os.environ.get("TRICERT_FRACTIONS") == "1" else int
    while header := sys.stdin.readline().split():
        n, m = map(int, header)
        name = names(n)
        lines = (sys.stdin.readline().split() for _ in range(m))
        edges = [(name[int(u)], name[int(v)], *map(weight, rest)) for u, v, *rest in lines]
        _print_answer(asked, solve(n, edges), name)
        if os.environ.get("TRICERT_BATCH") == "1":
            print("end", flush=True)
