"""A rooted, ordered tree in flat arrays."""

import unicodedata
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from rmqviz.model.values import Ints


class Tree:
    """Nodes are 0..n−1, and the root's parent is −1. Siblings keep their order in `order` (by number if none)."""

    def __init__(self, labels: Sequence[str], parent: Ints, order: Ints | None = None) -> None:
        self.labels = labels
        self.parent = parent
        self.n = len(parent)
        self.root = int(np.argmin(parent))
        nodes = np.flatnonzero(parent >= 0) if order is None else order
        self.by_parent: Ints = nodes[np.argsort(parent[nodes], kind="stable")]
        self.start: Ints = np.concatenate([[0], np.cumsum(np.bincount(parent[nodes], minlength=self.n))])

    def children(self, node: int) -> Ints:
        return self.by_parent[self.start[node] : self.start[node + 1]]

    @cached_property
    def level(self) -> Ints:
        return levels(self.parent)

    @cached_property
    def height(self) -> int:
        return int(self.level.max())

    def edges_between(self, u: int, v: int, lca: int) -> int:
        """Plain climbing reads one parent for each."""
        return int(self.level[u] + self.level[v] - 2 * self.level[lca])

    @cached_property
    def node_of(self) -> dict[str, int]:
        """Each label's node. A reader that has made this already may set it."""
        return dict(zip(self.labels, range(self.n), strict=True))

    def find(self, label: str) -> int | None:
        """The node with this label, however its accents are encoded."""
        spellings = (label, unicodedata.normalize("NFC", label), unicodedata.normalize("NFD", label))
        return next((self.node_of[spelling] for spelling in spellings if spelling in self.node_of), None)


def levels(parent: Ints) -> Ints:
    """Each node's distance from its root, or −1 if its parents lead into a cycle."""
    n = len(parent)
    above = np.append(np.where(parent < 0, n, parent), n)
    level = np.append(parent >= 0, False).astype(np.int64)
    for _ in range(n.bit_length()):
        if above.min() == n:
            break
        level += level[above]
        above = above[above]
    return np.where(above[:n] == n, level[:n], -1)
