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


def listing(sets: Sets, sized: bool) -> str:
    rows = [list(row) for row in sets]
    lines = (" ".join(map(str, [len(row)] * sized + row)) for row in rows)
    return "\n".join([str(len(rows)), *lines])


def serve(
    edge: Optional[Decider] = None,
    components: Optional[Partitioner] = None,
    vertex: Optional[Decider] = None,
    mincut: Optional[Callable[[int, Edges], int]] = None,
    bridges: Optional[Callable[[int, Edges], Sets]] = None,
    cut_vertices: Optional[Callable[[int, Edges], Iterable[int]]] = None,
    blocks: Optional[Callable[[int, Edges], Sets]] = None,
) -> None:
    answers: dict[str, Optional[Callable[[int, Edges], object]]] = {
        "edge": edge,
        "vertex": vertex,
        "mincut": mincut,
        "components": components and (lambda n, edges: listing(components(n, edges), True)),
        "bridges": bridges and (lambda n, edges: listing(bridges(n, edges), False)),
        "cut-vertices": cut_vertices and (lambda n, edges: listing(([v] for v in cut_vertices(n, edges)), False)),
        "blocks": blocks and (lambda n, edges: listing(blocks(n, edges), True)),
    }
    question = os.environ.get("TRICERT_QUESTION", "components")
    answer = answers.get(question)
    if answer is None:
        print(f"this solver does not answer the question {question}", file=sys.stderr)
        sys.exit(126)  # tells tricert that it cannot be run, which is no finding

    while header := sys.stdin.readline().split():
        n, m = map(int, header)
        lines = (sys.stdin.readline().split() for _ in range(m))
        print(answer(n, [(int(u), int(v)) for u, v in lines]))
        if os.environ.get("TRICERT_BATCH") == "1":
            print("end", flush=True)
