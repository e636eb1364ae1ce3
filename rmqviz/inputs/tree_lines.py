"""Trees written a line at a time: children lists, edges and outlines."""

import itertools
import re

import numpy as np

from rmqviz import limits
from rmqviz.errors import InputError, quoted
from rmqviz.inputs.links import Links, made_unique
from rmqviz.inputs.sheets import separator_of
from rmqviz.inputs.text import QUOTED, Line, cells, lines, unquote, with_cells_whole, words
from rmqviz.model.tree import Tree

CHILDREN = re.compile(rf"\s*+({QUOTED}|[^:]++)\s*:(.*)")
_ARROW = re.compile(r"-{1,2}>|→|=>|--| [-–] ")
_PLAIN_EDGE = re.compile(r"(\w++)\s*+(?:->|[,;-])?\s*+(\w++)")
_PARENT = {"parent", "parents", "parent_id", "parent id", "parentid"}
_CHILD = {"child", "children", "child_id", "child id", "node", "id", "name"}
_NEUTRAL_HEADERS = ({"from", "to"}, {"source", "target"})
_INDENT = re.compile(r"(?:[\s│├└─]|[|`+]--\s|\|(?=\s))*+")


def content(text: str) -> list[Line]:
    """The lines that are not comments or a spreadsheet's empty rows."""
    return [
        row
        for row in lines(with_cells_whole(text))
        if row.text.strip(' \t,;"') and not row.text.lstrip().startswith(("# ", "//", "sep="))
    ]


def read_children(rows: list[Line]) -> Links:
    links = Links()
    for row in rows:
        parts = [row.text]
        if ";" in row.text or "·" in row.text:
            parts = [part for part in re.findall(rf"(?:{QUOTED}|[^;·])++", row.text) if part.strip()]
            parts = parts if all(map(CHILDREN.fullmatch, parts)) else [row.text]
        for part in parts:
            match = CHILDREN.fullmatch(part)
            if not match:
                raise InputError(
                    f"Line {row.number}, {quoted(part.strip())}, has no colon. Write a node and then its children, "
                    "like “1: 2 3”."
                )
            parent, children = unquote(match[1]), match[2].strip().rstrip(",")
            links.node(parent, row.number)
            if children[:1] + children[-1:] in ("[]", "{}"):
                children = children[1:-1]
            spaced = "," in children and not re.search("[\"'“]", children)
            for child in map(str.strip, children.split(",")) if spaced else words(children, ",;"):
                links.add(parent, child, row.number)
    return links


def edge_header(rows: list[Line]) -> tuple[int, int, int, bool] | None:
    """Which row is the header, the columns of an edge's two ends, and whether the first of them is the parent."""
    for i, row in enumerate(rows[:10]):
        names = [name.casefold() for name in cells(row, separator_of([row]))] if len(row.text) < 1000 else []
        parents, children = ([c for c, name in enumerate(names) if name in wanted] for wanted in (_PARENT, _CHILD))
        if parents and children:
            return i, parents[0], children[0], True
        if set(names[:2]) in _NEUTRAL_HEADERS and i + 1 < len(rows):
            return i, 0, 1, False
    return None


def read_edges(rows: list[Line]) -> tuple[Links, bool]:
    """The links, and whether a header fixed their direction."""
    links = Links()
    if header := edge_header(rows):
        at, first, second, directed = header
        separator = separator_of([rows[at]])
        width = len(cells(rows[at], separator))
        for row in rows[at + 1 :]:
            found = cells(row, separator)
            if any(found[width:]):
                raise InputError(f"Line {row.number} has more cells than the header names.")
            found += [""] * width
            if directed and found[first].lower() in ("", "null", "none", "-1", "na"):
                links.node(found[second], row.number)
            else:
                links.add(found[first], found[second], row.number)
        return links, directed
    if rows and rows[0].text.strip() == str(len(rows)) and len(rows) > 1:
        rows = rows[1:]  # n, then n − 1 edges
    for row in rows:
        chains = _chains(row)
        if len(rows) == 1 and len(chains) == 1 and len(chains[0]) == 1:
            links.node(chains[0][0], row.number)
            continue
        for chain in chains:
            if len(chain) < 2:
                raise _not_an_edge(row)
            for tail, head in itertools.pairwise(chain):
                links.add(tail, head, row.number)
    return links, False


def _not_an_edge(row: Line) -> InputError:
    return InputError(
        f"Line {row.number}, {quoted(row.text.strip())}, is not an edge. Write two nodes a line, like “1 2”, "
        "with a comma between them if their names have spaces."
    )


def _chains(row: Line) -> list[list[str]]:
    """The edges on a line, as runs of nodes: `1 2`, `1,2`, `1-2 1-3`, `a -> b -> c`, `1 2; 1 3`."""
    text = row.text.strip()
    if plain := _PLAIN_EDGE.fullmatch(text):
        return [[plain[1], plain[2]]]
    hidden = re.sub(QUOTED, "q", text)
    if _ARROW.search(hidden):
        parts = re.findall(rf"(?:{QUOTED}|[^,;])++", text)
        piece = rf"(?:{QUOTED}|(?!{_ARROW.pattern}).)++"
        return [[unquote(node) for node in re.findall(rf"({piece})(?:{_ARROW.pattern})?", part)] for part in parts]
    two_hyphenated_names = len(words(text, ",;")) == 2 and re.search(r"[^\W\d]{2}", text)
    if re.fullmatch(r"(?:\w++[-–]\w++[\s,;]*+)++", text) and not two_hyphenated_names:
        return [re.split("[-–]", word) for word in words(text, ",;")]
    parts = [part for part in hidden.split(";") if part.strip()]
    if len(parts) > 1 and all(len(words(part)) == 2 for part in parts) and (len(parts) > 2 or _numeric(text)):
        return [words(part) for part in re.findall(rf"(?:{QUOTED}|[^;])++", text) if part.strip()]
    separator = next((mark for mark in "\t;|," if mark in hidden.rstrip(",;")), None)
    found = [unquote(cell) for cell in cells(row, separator) if cell] if separator else words(text, ",;")
    if len(found) > 2:
        raise _not_an_edge(row)
    return [found]


def _numeric(text: str) -> bool:
    return not re.search(r"[^\d\s,;]", text)


def indent_of(row: Line) -> int:
    match = _INDENT.match(row.text)
    return len(match[0].expandtabs(4)) if match else 0


def read_outline(rows: list[Line]) -> tuple[Tree, tuple[str, ...]]:
    limits.check(len(rows), "nodes")
    labels, parent = list[str](), list[int]()
    open_nodes: list[tuple[int, int]] = []
    for row in rows:
        indent, closed = indent_of(row), None
        label = re.sub(r"^[-*•+]\s+", "", _INDENT.sub("", row.text, count=1)).strip()
        while open_nodes and open_nodes[-1][0] >= indent:
            closed = open_nodes.pop()[0]
        if labels and not open_nodes:
            raise InputError(
                f"There is a second component: {quoted(label)} on line {row.number} is not indented under the root."
            )
        if closed is not None and closed != indent:
            raise InputError(f"{quoted(label)} on line {row.number} is not indented like any line above it.")
        parent.append(open_nodes[-1][1] if open_nodes else -1)
        open_nodes.append((indent, len(labels)))
        labels.append(label)
    if not labels:
        raise InputError("The tree is empty: there are no nodes in it.")
    names, notes = made_unique(labels)
    return Tree(names, np.array(parent)), notes
