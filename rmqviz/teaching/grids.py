"""Tables as a student writes them down on a worksheet."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from rmqviz.model.tree import Tree


@dataclass(frozen=True)
class Grid:
    """None marks a cell that does not exist."""

    title: str
    columns: list[str]
    rows: Sequence[tuple[str, Sequence[str | None]]]


def node_grid(tree: Tree, title: str, rows: dict[str, Sequence[int]], text: Callable[[int], str]) -> Grid:
    """A column for each node. `text` writes an entry."""
    nodes = sorted(range(tree.n), key=lambda node: (len(tree.labels[node]), tree.labels[node]))
    cells = [(name, [text(row[node]) for node in nodes]) for name, row in rows.items()]
    return Grid(title, [tree.labels[node] for node in nodes], cells)


def jump_grid(tree: Tree, title: str, rows: dict[str, Sequence[int]]) -> Grid:
    return node_grid(tree, title, rows, lambda node: tree.labels[node] if node >= 0 else "–")
