"""Parent and child links into a checked `Tree`."""

from array import array
from collections.abc import Iterable, Sequence
from itertools import count, repeat

import numpy as np

from rmqviz import limits
from rmqviz.errors import InputError, quoted
from rmqviz.inputs.forms import Reading
from rmqviz.model.tree import Tree, levels
from rmqviz.model.values import Ints


class Links:
    """Nodes, numbered as they are first named, and the edges between them in the order given."""

    def __init__(self) -> None:
        self.nodes: dict[str, int] = {}
        self.tails, self.heads, self.lines = array("q"), array("q"), array("q")

    def node(self, label: str, line: int) -> int:
        if not label:
            raise empty_name(line)
        number = self.nodes.setdefault(label, len(self.nodes))
        limits.check(len(self.nodes), "nodes")
        return number

    def add(self, tail: str, head: str, line: int) -> None:
        self.tails.append(self.node(tail, line))
        self.heads.append(self.node(head, line))
        self.lines.append(line)
        limits.check(len(self.lines), "edges")

    def numbers(self, labels: Iterable[str]) -> Ints:
        """Many nodes at once. No label may be empty."""
        next_free = map(len, repeat(self.nodes))
        numbers = np.fromiter(map(self.nodes.setdefault, labels, next_free), np.int64)
        limits.check(len(self.nodes), "nodes")
        return numbers

    def join(self, tails: Ints, heads: Ints, lines: Ints | Sequence[int]) -> None:
        """Edges between nodes that have their numbers."""
        for column, more in ((self.tails, tails), (self.heads, heads), (self.lines, lines)):
            column.frombytes(np.asarray(more, np.int64).tobytes())
        limits.check(len(self.lines), "edges")

    def directed(self) -> Tree:
        """The tree in which every tail is its head's parent."""
        labels, heads = self._labels(), np.array(self.heads, np.int64)
        parent = np.full(len(labels), -1)
        parent[heads] = self.tails
        if np.count_nonzero(parent >= 0) < len(heads):
            raise self._second_parent(labels)
        return checked(labels, parent, heads)

    def _second_parent(self, labels: list[str]) -> InputError:
        """Names the first edge whose head has a parent already."""
        first_edge: dict[int, int] = {}
        edge = next(i for i, head in enumerate(self.heads) if first_edge.setdefault(head, i) != i)
        head, line = self.heads[edge], self.lines[edge]
        old, new = self.tails[first_edge[head]], self.tails[edge]
        if old == new:
            return InputError(f"Line {line} gives {quoted(labels[head])} as a child of {quoted(labels[new])} again.")
        return InputError(
            f"{quoted(labels[head])} has a second parent on line {line}: "
            f"{quoted(labels[old])} and {quoted(labels[new])}."
        )

    def undirected(self, root: str | None) -> Tree:
        """The tree that hangs from `root`, or from the first node named."""
        labels = self._labels()
        if root is not None and root not in self.nodes:
            raise InputError(f"The root {quoted(root)} is not a node of this tree.", "options")
        return hung(
            labels, np.array(self.tails, np.int64), np.array(self.heads, np.int64), self.nodes.get(root or "", 0)
        )

    def oriented(self, form: str, root: str | None, is_directed: bool = False) -> Reading[Tree]:
        """From `root` if there is one; else parent first, if that makes a tree; else from the first node named."""
        if root is not None:
            return Reading(self.undirected(root), form)
        try:
            return Reading(self.directed(), form)
        except InputError:
            if is_directed:
                raise
        note = "Not every edge runs from parent to child, so the first node named is the root. You can choose another."
        return Reading(self.undirected(None), form, (note,))

    def keep(self, edges: Iterable[int]) -> None:
        kept = list(edges)
        self.tails, self.heads, self.lines = (
            array("q", [column[i] for i in kept]) for column in (self.tails, self.heads, self.lines)
        )

    def as_children(self, root: str | None) -> Reading[Tree]:
        """Lists that name each edge from both of its ends are undirected."""
        first_is_returned = self.tails and self.tails[0] in np.array(self.heads)
        edges = (
            {pair: i for i, pair in enumerate(zip(self.tails, self.heads, strict=True))} if first_is_returned else {}
        )
        if not edges or len(edges) < len(self.tails) or not all(a != b and (b, a) in edges for a, b in edges):
            return Reading(self.directed(), "children lists")
        self.keep(i for (a, b), i in edges.items() if i < edges[b, a])
        note = "Each edge is named from both ends, so the first node is the root. You can choose another."
        return Reading(self.undirected(root), "lists of neighbours", (note,) * (root is None))

    def _labels(self) -> list[str]:
        if not self.nodes:
            raise InputError("The tree is empty: there are no nodes in it.")
        return list(self.nodes)


def empty_name(line: int) -> InputError:
    return InputError(f"A node on line {line} has an empty name.")


def checked(labels: Sequence[str], parent: Ints, order: Ints | None = None) -> Tree:
    """The tree with these parents, unless they hold a cycle or more than one root."""
    level = levels(parent)
    if level.min() < 0:
        node, seen = int(level.argmin()), set()
        while node not in seen:
            seen.add(node)
            node = int(parent[node])
        raise InputError(f"There is a cycle: {quoted(labels[node])} is its own ancestor.")
    roots = np.flatnonzero(parent < 0)
    if len(roots) > 1:
        first, second = (quoted(labels[root]) for root in roots[:2])
        raise InputError(f"There is a second component: {first} and {second} are both roots, and are not connected.")
    tree = Tree(labels, parent, order)
    tree.level = level
    return tree


def hung(labels: Sequence[str], tails: Ints, heads: Ints, root: int) -> Tree:
    """The tree that undirected edges make when they hang from `root`.

    Leaves are plucked until only the root is left. A node keeps just the count and the sum of its neighbours, and
    when the count is 1, the sum is its parent.
    """
    n = len(labels)
    ends, across = np.concatenate([tails, heads]), np.concatenate([heads, tails])
    degrees, sums = np.bincount(ends, minlength=n), np.zeros(n, np.int64)
    np.add.at(sums, ends, across)
    degree, total, above = degrees.tolist(), sums.tolist(), list(range(n))
    for node in np.flatnonzero(degrees == 1).tolist():
        while degree[node] == 1 and node != root:
            above[node] = other = total[node]
            degree[node] = 0
            degree[other] -= 1
            total[other] -= node
            node = other
    if degree[root]:
        raise _cycle(labels, tails.tolist(), heads.tolist())
    above[root] = -1
    parent = np.array(above)
    level = levels(parent)  # a node that was never plucked is still its own parent
    if level.min() < 0:
        lost = labels[level.argmin()]
        raise InputError(
            f"There is a second component: {quoted(lost)} is not connected to the root {quoted(labels[root])}."
        )
    return Tree(labels, parent, np.where(parent[heads] == tails, heads, tails))


def _cycle(labels: Sequence[str], tails: list[int], heads: list[int]) -> InputError:
    """Names the first edge, in the order given, whose ends are joined already."""
    leader = list(range(len(labels)))

    def group(node: int) -> int:
        while leader[node] != node:
            leader[node] = node = leader[leader[node]]
        return node

    edge = 0
    while (a := group(tails[edge])) != (b := group(heads[edge])):
        leader[a], edge = b, edge + 1
    return InputError(
        f"There is a cycle: edge {edge + 1:,} of {len(tails):,}, between {quoted(labels[tails[edge]])} and "
        f"{quoted(labels[heads[edge]])}, would give a node a second parent."
    )


def from_labels(labels: Sequence[str], parent: list[int], form: str) -> Reading[Tree]:
    """A tree whose shape is certain. It has names for unnamed nodes (`n1`, `n2`) and repeated labels (`a`, `a#2`)."""
    limits.check(len(labels), "nodes")
    if not labels:
        raise InputError("The tree is empty: there are no nodes in it.")
    names = list(labels)
    taken, times = {"": -1}, dict[str, int]()  # where each label first stands; the last number put after it
    first = np.fromiter(map(taken.setdefault, names, count()), np.int64)
    unnamed, repeated = list[str](), list[str]()
    for i in np.flatnonzero(first != np.arange(len(names))).tolist():
        label = names[i]
        times[label] = times.get(label, 1 if label else 0) + 1
        while (name := f"{label}#{times[label]}" if label else f"n{times[label]}") in taken:
            times[label] += 1
        taken[name], names[i] = i, name
        (repeated if label else unnamed).append(name)
    notes = [
        f"{kind} were given names of their own, such as {quoted(made[0])}."
        for kind, made in (("Unnamed nodes", unnamed), ("Nodes with a repeated label", repeated))
        if made
    ]
    return Reading(Tree(names, np.array(parent)), form, tuple(notes))
