"""faulty_solver.py, mended: it tells edges apart by their place in the list.

Run it with `tricert diff --question edge --edge-limit 20 --exec`. It tries every
pair of edges, so it is far too slow for large graphs.
"""

import sys
from itertools import combinations_with_replacement

Edge = set[int]


def connected(n: int, edges: list[Edge]) -> bool:
    reached = {0}
    for _ in range(n):
        reached.update(*(edge for edge in edges if edge & reached))
    return len(reached) == n


def without(edges: list[Edge], places: tuple[int, ...]) -> list[Edge]:
    return [edge for place, edge in enumerate(edges) if place not in places]


def main() -> None:
    n, m, *ends = map(int, sys.stdin.read().split())
    edges = [set(pair) for pair in zip(ends[::2], ends[1::2])]
    pairs = combinations_with_replacement(range(m), 2)
    yes = n >= 2 and connected(n, edges) and all(connected(n, without(edges, pair)) for pair in pairs)
    print("yes" if yes else "no")


if __name__ == "__main__":
    main()
