"""Blocks of ⌊√n⌋ and the position of each block's minimum. ⟨O(n), O(√n)⟩; an update takes O(√n)."""

from dataclasses import dataclass
from math import isqrt
from typing import Any

import numpy as np

from rmqviz.model.values import Ints
from rmqviz.structures.base import Updatable
from rmqviz.structures.plain import Scan, scan


@dataclass(frozen=True)
class Sweep:
    """Loose cells on the `left`, `whole` blocks (a scan of block numbers) and loose cells on the `right`."""

    left: Scan | None
    whole: Scan | None
    right: Scan | None
    answer: int

    @property
    def reads(self) -> int:
        return sum(part.reads for part in (self.left, self.whole, self.right) if part)


class SqrtRmq(Updatable):
    def __init__(self, keys: Ints, block_size: int | None = None) -> None:
        self.keys = keys.copy()
        self.n = len(keys)
        self.b = block_size or isqrt(self.n)
        self.cells = -(-self.n // self.b)
        self.B = np.zeros(self.cells, np.int64)
        self.least = np.zeros(self.cells, np.int64)
        self.work = sum(self._redo(block).reads - 1 for block in range(self.cells))

    def bounds(self, block: int) -> tuple[int, int]:
        return block * self.b, min(self.n, (block + 1) * self.b) - 1

    def _redo(self, block: int) -> Scan:
        found = scan(self.keys, *self.bounds(block))
        self.B[block], self.least[block] = found.answer, self.keys[found.answer]
        return found

    def update(self, position: int, key: int) -> Scan:
        self.keys[position] = key
        return self._redo(position // self.b)

    def explain(self, l: int, r: int) -> Sweep:
        first = -(-l // self.b)
        last = self.cells - 1 if r == self.n - 1 else (r + 1) // self.b - 1
        if first > last:
            loose = scan(self.keys, l, r)
            return Sweep(loose, None, None, loose.answer)
        start, end = self.bounds(first)[0], self.bounds(last)[1]
        left = scan(self.keys, l, start - 1) if l < start else None
        whole = scan(self.least, first, last)
        right = scan(self.keys, end + 1, r) if end < r else None
        candidates = [int(self.B[whole.answer]), *(part.answer for part in (left, right) if part)]
        return Sweep(left, whole, right, min(sorted(candidates), key=self.keys.data.__getitem__))

    def tables(self, base: int) -> dict[str, Any]:
        return {"block_size": self.b, "B": (self.B + base).tolist()}
