"""An input that has been read and checked."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from rmqviz.errors import Other
from rmqviz.model.notation import Notation
from rmqviz.model.tree import Tree
from rmqviz.model.values import Ints, Values

# The name of each variant that was chosen, with its option.
Chosen = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Operations:
    """Queries (a, b), two positions or two nodes, mixed with updates: position a takes the value numbered b."""

    a: Ints
    b: Ints
    is_update: NDArray[np.bool_]

    @classmethod
    def of(cls, rows: list[tuple[int, int, bool]]) -> "Operations":
        table = np.array(rows, np.int64).reshape(-1, 3)
        return cls(table[:, 0], table[:, 1], table[:, 2] == 1)

    def __len__(self) -> int:
        return len(self.a)

    def __getitem__(self, part: slice | NDArray[np.bool_]) -> "Operations":
        return Operations(self.a[part], self.b[part], self.is_update[part])

    def __iter__(self) -> Iterator[tuple[int, int, bool]]:
        return zip(self.a.tolist(), self.b.tolist(), self.is_update.tolist(), strict=True)


@dataclass(frozen=True)
class Problem:
    """An array, a text or a tree of n elements. An array's `values` are followed by the new values of its updates."""

    n: int
    data: Values | Tree
    how: str
    operations: Operations = field(default_factory=lambda: Operations.of([]))
    notation: Notation = field(default_factory=Notation)
    block_size: int | None = None
    notes: tuple[str, ...] = ()
    others: tuple[Other, ...] = ()
    chosen: Chosen = ()
    is_own: bool = True  # the user's, and not the lesson's example or one for an audience
    judge: str | None = None
    asks_for_tree: bool = False  # a judge's test with no queries, whose answer is the Cartesian tree
    nodes: int | None = None  # of the tree that an array of levels came from

    @property
    def values(self) -> Values:
        assert isinstance(self.data, Values)
        return self.data

    @property
    def tree(self) -> Tree:
        assert isinstance(self.data, Tree)
        return self.data

    @cached_property
    def all_keys(self) -> Ints:
        return self.values.keys(self.notation.maximum)

    @property
    def keys(self) -> Ints:
        return self.all_keys[: self.n]
