"""Which of the seven tree formats a text is in, and the tree that it holds."""

import re

import numpy as np

from rmqviz.errors import InputError, quoted
from rmqviz.inputs import dot, literals, tree_lines, tree_lists
from rmqviz.inputs.links import Links, hung
from rmqviz.inputs.newick import read_newick
from rmqviz.inputs.text import Line, refuse_too_long
from rmqviz.model.problem import Problem
from rmqviz.model.tree import Tree
from rmqviz.wording import count

_NAMES = {
    "children": "children lists",
    "edges": "edge list",
    "parents": "parent array",
    "level-order": "level order",
    "outline": "outline",
    "newick": "Newick",
    "dot": "DOT",
}
_PARENT = re.compile(r"[-−]?\d+|null|none", re.IGNORECASE)

Read = tuple[Tree, tuple[str, ...]]


def read_tree(text: str, form: str | None, root: str | None, base: int) -> Problem:
    if comments := re.match(r"(?:\s*+(?://|# )[^\n]*+)++", text):
        text = "\n" * comments[0].count("\n") + text[comments.end() :]
    text = literals.without_assignment(text)
    rows: list[Line] = []
    form = form or marked_format(text)
    bracketed = text.lstrip()[:1] in ("[", "{", "(")
    if form not in ("newick", "dot"):  # these two have comments and attributes of any length
        refuse_too_long(text, "nodes", flat=bracketed)
    if form in (None, "outline") or (form in ("children", "edges") and not bracketed):
        rows = tree_lines.content(text)
    form = form or _line_format(rows)
    if form == "list":
        form, (tree, notes) = _either_list(text, base)
    else:
        tree, notes = _read(form, text, rows, root, base)
    if root is not None and tree.labels[tree.root] != root:
        tree = _rerooted(tree, root)
    how = f"{count(tree.n, 'node')}, {_NAMES[form]}, root {quoted(tree.labels[tree.root])[1:-1]}"
    return Problem(tree.n, tree, how, notes=notes)


def marked_format(text: str) -> str | None:
    """The format, where the first characters give it away. "list" is a parent array or level order."""
    start = text.lstrip()
    if dot.HEADER.match(text):
        return "dot"
    if start[:6].upper() == "#NEXUS":
        raise InputError("This is a NEXUS file. Save its tree in Newick format, or paste just the tree.")
    if re.match(r"(?:\[[^\[\]()]*+\]\s*+)*+\(", start):
        pair = r"\([^(),]*+,[^(),]*+\)"
        return "edges" if re.fullmatch(rf"{pair}(?:[\s,]*+{pair})++[\s,]*+", start) else "newick"
    if re.match(r"[\[{]\s*+[\[{(]", start):
        return "edges"
    return {"{": "children" if ":" in start else "list", "[": "list"}.get(start[:1])


def _line_format(rows: list[Line]) -> str:
    sample = rows[:200]
    if not rows or tree_lines.edge_header(rows):
        return "edges"
    if 2 * sum(bool(tree_lines.CHILDREN.fullmatch(row.text)) for row in sample) >= len(sample):
        return "children"
    if any(row.text.rstrip().endswith(";") and ")" in row.text for row in sample):
        return "newick"
    entries = [re.split(r"[\s,;]+", row.text.strip(" \t,;"), maxsplit=200)[:200] for row in sample]
    numeric = all(_PARENT.fullmatch(entry) for row in entries for entry in row)
    indents = list(map(tree_lines.indent_of, sample))
    paired = numeric and all(len(row) == 2 for row in entries)
    if len(rows) > 1 and min(indents[1:]) > indents[0] and not paired:
        return "outline"
    if len(rows) > 2 and len(set(indents)) > 1 and any(len(row) == 1 for row in entries[1:]) and not numeric:
        return "outline"
    if numeric and not re.search(r"\d[ ,]+\d+\s*;\s*\d", rows[0].text):
        first = entries[0]
        if len(rows) == 1 and (len(first) > 2 or first[-1] == first[0] == "0" or not "".join(first).isdigit()):
            return "parents"
        if len(rows) > 1 and all(len(row) == 1 for row in entries):
            return "parents"
        if len(rows) == 2 and len(first) == 1 and (len(entries[1]) > 2 or not "".join(entries[1]).isdigit()):
            return "parents"
    return "edges"


def _read(form: str, text: str, rows: list[Line], root: str | None, base: int) -> Read:
    match form:
        case "newick":
            return read_newick(text)
        case "outline":
            return tree_lines.read_outline(rows)
        case "level-order":
            return tree_lists.read_level_order(literals.flat_list(text))
        case "parents":
            items = literals.flat_list(text)
            counted = re.fullmatch(r"\s*(\d+)[ \t]*\n\s*[^\n]+\s*", text)
            skip = bool(counted and counted[1] == str(len(items) - 1) and len(items) > 2)
            return tree_lists.read_parents(items[skip:], base), ()
        case "children":
            return (tree_lines.read_children(rows) if rows else literals.object_of_lists(text)).directed(), ()
        case "dot":
            links, directed = dot.read_dot(text)
        case _:
            links, directed = tree_lines.read_edges(rows) if rows else (literals.pairs(text), False)
    return _oriented(links, directed, root)


def _oriented(links: Links, directed: bool, root: str | None) -> Read:
    if root is not None:
        return links.undirected(root), ()
    try:
        return links.directed(), ()
    except InputError:
        if directed:
            raise
    note = "The edges do not all run from parent to child, so the first node named is the root. You can choose another."
    return links.undirected(None), (note,)


def _either_list(text: str, base: int) -> tuple[str, Read]:
    items = literals.flat_list(text)
    try:
        return "parents", (tree_lists.read_parents(items, base), ())
    except InputError as error:
        tree, notes = tree_lists.read_level_order(items)
        if "-1" in items:
            notes += (f"As a parent array it would not be valid. {error}",)
        return "level-order", (tree, notes)


def _rerooted(tree: Tree, root: str) -> Tree:
    node = tree.find(root)
    if node is None:
        raise InputError(f"The root {quoted(root)} is not a node of this tree.", "options")
    return hung(tree.labels, tree.parent[tree.by_parent], np.asarray(tree.by_parent), node)
