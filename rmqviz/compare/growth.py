"""What each method pays as the input grows, counted from the structures themselves on seeded random inputs."""

from functools import cache
from itertools import combinations
from statistics import fmean
from typing import NamedTuple

import numpy as np

from rmqviz.compare.methods import methods_for
from rmqviz.inputs.generate import typical
from rmqviz.structures.plus_minus_one import PlusMinusOne

SIZES = tuple(2**power for power in (3, 5, 7, 9, 11, 13, 15, 17))
QUERIES = 64
_LONGEST_BLOCK = 20


class Cost(NamedTuple):
    work: int
    cells: int
    reads: float

    def total(self, queries: float) -> float:
        return self.work + queries * self.reads


@cache
def costs(takes: str, n: int) -> dict[str, Cost]:
    """Each method's cost on one input of size n. The reads are the mean over random queries."""
    random = np.random.default_rng(n)
    pairs = np.sort(random.integers(0, n, (QUERIES, 2))).tolist()
    methods = [method for method in methods_for(takes) if n <= method.largest]
    problems = {kind: typical(kind, n) for kind in {method.takes for method in methods}}
    found = {}
    for method in methods:
        structure = method.build(problems[method.takes])
        found[method.title] = Cost(*structure.costs(), fmean(structure.explain(a, b).reads for a, b in pairs))
    return found


def cheapest(found: dict[str, Cost], most_queries: int) -> list[tuple[int, str]]:
    """Which method costs least in all, from one query up: the number of queries at which each takes the lead."""
    crossings = {
        int((b.work - a.work) / (a.reads - b.reads)) + 1
        for a, b in combinations(found.values(), 2)
        if a.reads != b.reads
    }
    leaders: list[tuple[int, str]] = []
    for queries in sorted({1} | {crossing for crossing in crossings if 1 < crossing <= most_queries}):
        best = min(found, key=lambda title: found[title].total(queries))
        if not leaders or leaders[-1][1] != best:
            leaders.append((queries, best))
    return leaders


@cache
def by_block_size(n: int) -> dict[int, tuple[int, int]]:
    """For each block size, the cells of the summary and of the mask tables, on a ±1 array of n values."""
    keys = typical("steps", n).keys
    built = (PlusMinusOne(keys, b) for b in range(1, min(n, _LONGEST_BLOCK) + 1))
    return {rmq.b: (rmq.cells - rmq.table_cells, rmq.table_cells) for rmq in built}
