"""Trees written as one flat list: parent arrays and level order."""

import re

import numpy as np

from rmqviz import limits
from rmqviz.errors import InputError, quoted
from rmqviz.inputs.links import checked, made_unique
from rmqviz.model.tree import Tree
from rmqviz.model.values import Ints

NULLS = frozenset({"null", "none", "nil", "nullptr"})


def numbered(n: int, base: int) -> list[str]:
    return list(map(str, range(base, n + base)))


def from_parents(parents: Ints, base: int) -> Tree:
    """`parents` counts from `base`. The root's is −1, itself, or 0 in base 1."""
    n = len(parents)
    wrong = np.flatnonzero((parents < -1) | (parents >= n + base))
    if len(wrong):
        raise InputError(
            f"Node {wrong[0] + base} has the parent {parents[wrong[0]]}, but the nodes are {base} to {n - 1 + base}."
        )
    parent = np.maximum(parents - base, -1)
    parent[parent == np.arange(n)] = -1
    return checked(numbered(n, base), parent)


def read_parents(items: list[str], base: int) -> Tree:
    limits.check(len(items), "nodes")
    if not items:
        raise InputError("The tree is empty: there are no nodes in it.")
    spelled = ["-1" if item.lower() in NULLS or item in ("−1", "–", "-") else item for item in items]
    for i, item in enumerate(spelled):
        if not re.fullmatch(r"-?\d{1,18}", item):
            raise InputError(f"The parent of node {i + base}, {quoted(item)}, is not a node's number.")
    return from_parents(np.array(list(map(int, spelled))), base)


def read_level_order(items: list[str]) -> tuple[Tree, tuple[str, ...]]:
    """LeetCode's order: after the root, two entries for each node that exists, and none for a null."""
    labels, parent = list[str](), list[int]()
    for i, item in enumerate(items):
        if item.lower() in NULLS or item == "#":
            continue
        above = (i - 1) // 2
        if above >= len(labels):
            raise InputError(f"Entry {i + 1:,}, {quoted(item)}, has no parent: every node before it is a null.")
        labels.append(item)
        parent.append(above)
    limits.check(len(labels), "nodes")
    if not labels:
        raise InputError("The tree is empty: there are no nodes in it.")
    names, notes = made_unique(labels)
    return Tree(names, np.array(parent)), notes
