"""The answer to every range, each extending the one before it. ⟨O(n²), O(1)⟩; n must be below 2¹⁵."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from rmqviz.model.values import Ints
from rmqviz.structures.base import Structure


def all_ranges(rows: Ints) -> tuple[Ints, int]:
    """For each row of keys the table M[i][j], and the comparisons that they took together."""
    count, n = rows.shape
    tables = np.zeros((count, n, n), np.int8 if n < 128 else np.int16)
    least = rows.copy()
    comparisons = 0
    for j in range(n):
        beaten = rows[:, j, None] < least[:, :j]
        comparisons += beaten.size
        tables[:, :j, j] = np.where(beaten, j, tables[:, :j, j - 1])
        tables[:, j, j] = j
        least[:, :j] = np.where(beaten, rows[:, j, None], least[:, :j])
    return tables, comparisons


def cells_for(n: int) -> int:
    """The size of a table over n keys, without building it."""
    return n * (n + 1) // 2


def comparisons_afresh(n: int) -> int:
    """What the table would take if every range were scanned by itself."""
    return (n**3 - n) // 6


@dataclass(frozen=True)
class Lookup:
    answer: int
    reads: int = 1


class FullTable(Structure):
    def __init__(self, keys: Ints) -> None:
        tables, self.work = all_ranges(keys[None, :])
        self.M = tables[0]
        self.cells = sum(len(row) - i for i, row in enumerate(self.M))

    def explain(self, l: int, r: int) -> Lookup:
        return Lookup(int(self.M[l, r]))

    def query_many(self, l: Ints, r: Ints) -> Ints:
        found: Ints = self.M[l, r].astype(np.int64)
        return found

    def tables(self, base: int) -> dict[str, Any]:
        return {"M": [[None] * i + (row[i:].astype(int) + base).tolist() for i, row in enumerate(self.M)]}
