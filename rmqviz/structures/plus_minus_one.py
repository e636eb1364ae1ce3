"""RMQ where neighbours differ by exactly 1 (Bender and Farach-Colton, 2000). ⟨O(n), O(1)⟩."""

from typing import Any

import numpy as np

from rmqviz.model.values import Ints
from rmqviz.structures.base import floor_log2
from rmqviz.structures.blocks import BlockRmq


def half_log(m: int) -> int:
    return max(1, floor_log2(m) // 2)


class PlusMinusOne(BlockRmq):
    """A block's kind is its mask: one bit a step, 1 for up, the first step highest.

    With `maximum` the keys run against the values. The masks and `normalized` still describe the values.
    """

    def __init__(self, keys: Ints, block_size: int | None = None, maximum: bool = False) -> None:
        b = block_size or half_log(len(keys))
        steps = np.ones((-(-len(keys) // b), b), np.int8)  # padding rises, so it cannot win
        steps.ravel()[1 : len(keys)] = np.diff(keys)
        steps[:, 0] = 0
        sign = -1 if maximum else 1
        blocks = np.cumsum(steps, axis=1, dtype=np.int8)
        masks = (sign * steps[:, 1:] > 0) @ (1 << np.arange(b - 1)[::-1])
        super().__init__(keys, blocks, masks, b - 1)
        self.normalized = (sign * blocks).ravel()
        self.work += len(keys) - len(masks)

    def tables(self, base: int) -> dict[str, Any]:
        return self._tables(base, "masks")
