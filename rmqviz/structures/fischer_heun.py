"""RMQ on any array by the shapes of its blocks' Cartesian trees (Fischer and Heun, 2006). ⟨O(n), O(1)⟩."""

from math import comb
from typing import Any

import numpy as np

from rmqviz.model.values import Ints
from rmqviz.structures.base import floor_log2
from rmqviz.structures.blocks import BlockRmq
from rmqviz.structures.cartesian_tree import CartesianTree


def quarter_log(n: int) -> int:
    return max(1, floor_log2(n) // 4)


def catalan(b: int) -> int:
    """How many shapes the Cartesian tree of b values can have."""
    return comb(2 * b, b) // (b + 1)


class FischerHeun(BlockRmq):
    """A block's kind is its Cartesian number: 1 for a push and 0 for a pop, padded with 0 to 2b bits."""

    def __init__(self, keys: Ints, block_size: int | None = None) -> None:
        n = len(keys)
        b = block_size or quarter_log(n)
        size = -(-n // b) * b
        self.trees = CartesianTree(keys, b)
        # A position is popped by the one just past its subtree, unless its block ends there.
        popper = self.trees.high + 1
        self.pops = np.bincount(popper[(popper % b != 0) & (popper < n)], minlength=size)
        pushed_at = np.cumsum(self.pops.reshape(-1, b), axis=1) + np.arange(b)
        bits = 1 << (2 * b - 1 - pushed_at)
        bits.ravel()[n:] = 0
        blocks = np.pad(keys, (0, size - n), mode="edge").reshape(-1, b)  # a tie on the right cannot win
        super().__init__(keys, blocks, bits.sum(axis=1), 2 * b)
        self.work += self.trees.work

    def tables(self, base: int) -> dict[str, Any]:
        return self._tables(base, "types")
