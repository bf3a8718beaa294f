"""The program's side of `tricert diff --exec`, for solvers in Python.

Call serve with a function for each question that you answer. It answers the one
that tricert asks, about one graph or, with --batch, about one after another.
"""

import os
import sys
from typing import Callable, Iterable, Optional

Edges = list[tuple[int, int]]
Sets = Iterable[Iterable[int]]
Decider = Callable[[int, Edges], bool]
Partitioner = Callable[[int, Edges], Sets]

# The k of the questions edge and components.
K = int(os.environ.get("TRICERT_K", "3"))


def print_list(sets: Sets, sized: bool) -> None:
    rows = [list(row) for row in sets]
    print(len(rows))
    for row in rows:
        print(*([len(row)] if sized else []), *row)


def serve(
    edge: Optional[Decider] = None,
    components: Optional[Partitioner] = None,
    vertex: Optional[Decider] = None,
    mincut: Optional[Callable[[int, Edges], int]] = None,
    bridges: Optional[Callable[[int, Edges], Sets]] = None,
    cut_vertices: Optional[Callable[[int, Edges], Iterable[int]]] = None,
    blocks: Optional[Callable[[int, Edges], Sets]] = None,
) -> None:
    question = os.environ.get("TRICERT_QUESTION", "components")
    single = {"edge": edge, "vertex": vertex, "mincut": mincut}.get(question)
    listed = {"components": components, "bridges": bridges, "blocks": blocks}.get(question)
    if not (single or listed or question == "cut-vertices" and cut_vertices):
        print(f"this solver does not answer the question {question}", file=sys.stderr)
        sys.exit(126)  # tells tricert that it cannot be run, which is no finding

    while header := sys.stdin.readline().split():
        n, m = map(int, header)
        lines = (sys.stdin.readline().split() for _ in range(m))
        edges = [(int(u), int(v)) for u, v in lines]
        if single:
            print(single(n, edges))
        elif listed:
            print_list(listed(n, edges), sized=question != "bridges")
        elif cut_vertices:
            print_list(([v] for v in cut_vertices(n, edges)), sized=False)
        if os.environ.get("TRICERT_BATCH") == "1":
            print("end", flush=True)
