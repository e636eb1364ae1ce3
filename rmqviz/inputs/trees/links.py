"""Parent and child links into a checked `Tree`."""

from collections.abc import Iterable, Sequence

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
        self.tails: list[int] = []
        self.heads: list[int] = []
        self.lines: list[int] = []

    def node(self, label: str, line: int) -> int:
        if not label:
            raise InputError(f"A node on line {line} has an empty name.")
        number = self.nodes.setdefault(label, len(self.nodes))
        if number == limits.ELEMENTS:
            limits.check(number + 1, "nodes")
        return number

    def add(self, tail: str, head: str, line: int) -> None:
        self.tails.append(self.node(tail, line))
        self.heads.append(self.node(head, line))
        self.lines.append(line)
        if len(self.lines) > limits.ELEMENTS:
            limits.check(len(self.lines), "edges")

    def directed(self) -> Tree:
        """The tree in which every tail is its head's parent."""
        labels = self._labels()
        parent = [-1] * len(labels)
        for tail, head, line in zip(self.tails, self.heads, self.lines, strict=True):
            if parent[head] == tail:
                raise InputError(
                    f"Line {line} gives {quoted(labels[head])} as a child of {quoted(labels[tail])} again."
                )
            if parent[head] >= 0:
                raise InputError(
                    f"{quoted(labels[head])} has a second parent on line {line}: "
                    f"{quoted(labels[parent[head]])} and {quoted(labels[tail])}."
                )
            parent[head] = tail
        return checked(labels, np.array(parent), np.array(self.heads, np.int64))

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
            [column[i] for i in kept] for column in (self.tails, self.heads, self.lines)
        )

    def as_children(self, root: str | None) -> Reading[Tree]:
        """Lists that name each edge from both of its ends are undirected."""
        first_is_returned = self.tails and self.tails[0] in self.heads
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
    """The tree that undirected edges make when they hang from `root`."""
    n = len(labels)
    ends = np.stack([tails, heads], axis=1).ravel()
    darts = np.argsort(ends, kind="stable")  # dart d leaves ends[d] along edge d // 2
    start = np.concatenate([[0], np.cumsum(np.bincount(ends, minlength=n))]).tolist()
    across, edge_of = ends[darts ^ 1].tolist(), (darts >> 1).tolist()
    parent, entered_by = [-1] * n, [-1] * n
    reached = [root]
    for node in reached:
        for dart in range(start[node], start[node + 1]):
            edge, other = edge_of[dart], across[dart]
            if edge == entered_by[node]:
                continue
            if other == root or parent[other] >= 0:
                raise _cycle(labels, tails.tolist(), heads.tolist())
            parent[other], entered_by[other] = node, edge
            reached.append(other)
    if len(reached) < n:
        lost = next(node for node in range(n) if parent[node] < 0 and node != root)
        raise InputError(
            f"There is a second component: {quoted(labels[lost])} is not connected to the root {quoted(labels[root])}."
        )
    return Tree(labels, np.array(parent), np.array(reached[1:], np.int64))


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
    taken, times = set(names), dict[str, int]()
    unnamed, repeated = list[str](), list[str]()
    for i, label in enumerate(names):
        times[label] = times.get(label, 0) + 1
        if label and times[label] == 1:
            continue
        while (name := f"{label}#{times[label]}" if label else f"n{times[label]}") in taken:
            times[label] += 1
        taken.add(name)
        names[i] = name
        (repeated if label else unnamed).append(name)
    notes = [
        f"{kind} were given names of their own, such as {quoted(made[0])}."
        for kind, made in (("Unnamed nodes", unnamed), ("Nodes with a repeated label", repeated))
        if made
    ]
    return Reading(Tree(names, np.array(parent)), form, tuple(notes))
