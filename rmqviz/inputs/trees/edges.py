"""A tree as its edges: one or more on each line, or a row each in a table."""

import itertools
import re
from contextlib import suppress

from rmqviz.errors import InputError, Other, quoted
from rmqviz.inputs import numbers
from rmqviz.inputs.forms import Misfit, Reading, Source
from rmqviz.inputs.literals import NULLS
from rmqviz.inputs.tables import INDEX_NAMES, SAMPLE, cells, headings, separator_of
from rmqviz.inputs.text import GAP, QUOTED, Line, Lines, unquote, words
from rmqviz.inputs.trees.children import is_stray
from rmqviz.inputs.trees.links import Links
from rmqviz.model.tree import Tree

WEIGHTS = "What follows the two nodes of an edge was taken as its weight, and left out."
_ARROW = re.compile(r"-{1,2}>|→|=>|--| [-–] ")
_PLAIN_EDGE = re.compile(rf"\w++{GAP}(?:->|[,;-])?{GAP}\w++")
_PASSAGE = re.compile(rf"(?P<plain>(?:{GAP}{_PLAIN_EDGE.pattern}{GAP}\n|(?!))++)|.*\n")
_JOINTS = str.maketrans("->,;", "    ")
_WEIGHT = re.compile(r"[\s,;]++\{[^{}]*+\}|\s++\[\w++=[^\]]*+\]|\s++\([-\d.]++\)|\s*+:\s*+[-\d.]++")
_ROW_END = re.compile(r"[\n\]]")
_PARENT = re.compile(r"(?:parents?|manager|boss|reports ?to)(?:[ _]?(?:id|name|node))?|pid")
_CHILD = re.compile(r"(?:child|children|node|employee)(?:[ _]?(?:id|name|node))?|id|name")
_ENDS = {"from to", "source target", "src dst", "node1 node2", "start end", "tail head", "v1 v2"}
_NO_PARENT = NULLS | {"", "-1", "na", "nan", "<na>"}


def refuse_matrix(text: str) -> None:
    """A square of 0s and 1s, or of any numbers with 0s down its diagonal, perhaps with names along its sides."""
    if text.count("\n") > 3000 or len(text) > 4_000_000 or len(_ROW_END.findall(text.strip())) < 2:
        return
    rows = [row for line in _ROW_END.split(text) if (row := re.findall(r"[^\s,;|\[]+", line))]
    for square in (rows, [row[1:] for row in rows[1:]], rows[1:]):
        if len(square) > 2 and all(len(row) == len(square) and all(map(numbers.is_number, row)) for row in square):
            is_zero = re.compile(r"0(?:\.0*)?").fullmatch
            if all(is_zero(row[i]) for i, row in enumerate(square)) and sum(
                not is_zero(cell) for row in square for cell in row
            ) <= 2 * len(square):
                raise InputError(
                    "This is an adjacency matrix. Give the tree's edges instead: two nodes a line, like “1 2”."
                )


def read_edge_table(source: Source, is_table: bool = False) -> Reading[Tree]:
    """Rows under a header that names the two ends. A parent column gives the direction."""
    rows = source.lines
    for at, row in enumerate(rows[:10]):
        separator = separator_of([row])
        names = [name.casefold() for name in cells(row, separator)] if len(row.text) < 1000 else []
        parents = [c for c, name in enumerate(names) if _PARENT.fullmatch(name)]
        others = [c for c, name in enumerate(names) if c not in parents[:1] and name and name not in INDEX_NAMES]
        children = [c for c in others if _CHILD.fullmatch(names[c])]
        if parents and (children or (others and is_table)):
            return _table(source, at, parents[0], children or others, True)
        pairs = [(a, b) for a in others for b in others if f"{names[a]} {names[b]}" in _ENDS]
        if (pairs or (len(others) > 1 and (is_table or names[0] == "index"))) and at + 1 < len(rows):
            first, second = pairs[0] if pairs else others[:2]
            return _table(source, at, first, [second], False)
    raise Misfit


def _table(source: Source, at: int, first: int, seconds: list[int], is_directed: bool) -> Reading[Tree]:
    """Of several columns that may name the child, it is the one in which the parents' names are."""
    header, body = source.rows[at], source.rows[at + 1 :]
    names = cells(header, separator := separator_of([header]))
    grid = [cells(row, separator) + [""] * len(names) for row in body]
    parents = {row[first].removesuffix(".0") for row in grid}
    second = max(seconds, key=lambda c: len(parents & {row[c] for row in grid}))
    children, links = {row[second] for row in grid}, Links()
    for row, found in zip(body, grid, strict=True):
        if any(found[len(names) :]):
            raise InputError(f"Line {row.number} has more cells than the header names.")
        parent = found[first]
        if re.fullmatch(r"-?\d+\.0", parent) and parent not in children:  # a column with a gap is saved as decimals
            parent = parent[:-2]
        if is_directed and (parent.lower() in _NO_PARENT or parent == found[second]):
            links.node(found[second], row.number)
        else:
            links.add(parent, found[second], row.number)
    unused = [quoted(name) for c, name in enumerate(names) if c not in (first, second) and name not in ("", "index")]
    notes = [*headings(source.rows[:at]), *[f"Columns left out: {', '.join(unused[:8])}."] * bool(unused)]
    return links.oriented("edge list", source.request.root, is_directed).noting(*notes)


def read_edges(source: Source) -> Reading[Tree]:
    """Above the edges there may be a header, and `n` or `n m`."""
    rows, form, root = source.lines, source.request.format, source.request.root
    start = _headers(rows)
    notes, rows = headings(rows[:start]), rows[start:]
    counts, edges = rows[0].text.split(), str(len(rows) - 1)
    if len(rows) > 1 and (counts in ([str(len(rows))], [edges]) or form == "counted"):
        return _edges(rows[1:], root).noting(*notes)
    if counts != [str(len(rows)), edges] or len(rows) < 3:
        return _edges(rows, root).noting(*notes)
    said = f"Line {rows[0].number}, {quoted(rows[0].text.strip())}, was"
    with suppress(InputError):
        if not (as_edge := _edges(rows, root if form else None)).notes or form == "edges":
            note = f"{said} read as an edge. If it counts the nodes and edges, choose the format “counted”."
            return as_edge.noting(*notes, note, other=Other("Take the first line as counts", "counted"))
    note = f"{said} taken to count the nodes and edges. If it is an edge, choose the format “edges”."
    return _edges(rows[1:], root).noting(*notes, note, other=Other("Take the first line as an edge", "edges"))


def _headers(rows: Lines) -> int:
    """How many lines stand above the edges: words over numbers, or words that no edge repeats."""
    names = [set(re.findall(r"\w+", row.text)) for row in rows[:SAMPLE]]
    is_numeric = [bool(row) and all(map(str.isdecimal, row)) for row in names]
    start = is_numeric.index(True) if True in is_numeric[:4] else 0
    if start and all(is_numeric[start:]) and not any(row & other for row in names[:start] for other in names[start:]):
        return start
    is_wordy = all(len(name) > 2 for name in names[0]) or names[0] in ({"u", "v"}, {"u", "v", "w"})
    if len(rows) < 3 or not names[0] or not is_wordy or any(map(str.isdecimal, names[0])):
        return 0
    return int(all(names[0].isdisjoint(re.findall(r"\w+", text)) for text in rows.texts[1:]))


def _edges(rows: Lines, root: str | None) -> Reading[Tree]:
    """The text is taken a passage at a time: any number of lines that are each two plain words, or one other line."""
    links, is_weighted, at = Links(), _has_weights(rows), 0
    for passage in _PASSAGE.finditer("\n".join(rows.texts) + "\n"):
        start, at = at, at + passage[0].count("\n")
        if passage["plain"] and not is_weighted:
            ends = links.numbers(passage[0].translate(_JOINTS).split())
            links.join(ends[::2], ends[1::2], rows.numbers[start:at])
            continue
        for row in rows[start:at]:
            chains = _checked_chains(row, rows, is_weighted)
            links.node(chains[0][0], row.number)
            for chain in chains:
                for tail, head in itertools.pairwise(chain):
                    links.add(tail, head, row.number)
    return links.oriented("edge list", root).noting(*[WEIGHTS] * is_weighted)


def _checked_chains(row: Line, rows: Lines, is_weighted: bool) -> list[list[str]]:
    bare = _without_weight(row) if is_weighted else row
    chains = _chains(bare) if bare else [[]]
    is_one_node = len(rows) == len(chains) == len(chains[0]) == 1
    is_bad = any(len(chain) < 2 - is_one_node or any(_is_no_name(node, row.text) for node in chain) for chain in chains)
    if is_bad or not chains:
        raise Misfit(
            f"Line {row.number}, {quoted(row.text.strip())}, is not an edge. Write two nodes a line, like “1 2”, "
            "with a comma between them if their names have spaces.",
            max(0.01, min(0.5, (row.number - rows[0].number) / len(rows))),
        )
    return chains


def _is_no_name(node: str, line: str) -> bool:
    """This is the last form tried, so it must not take a piece of another for a name."""
    is_other = not node.isalnum() and re.search(r"^[(\[{]|\w[(\[{].*[,(\[{]|:\s|\s=\s|;$", node)
    return is_stray(node, line) or bool(is_other and node not in map(unquote, re.findall(QUOTED, line)))


def _without_weight(row: Line) -> Line | None:
    text = row.text.rstrip(" \t,;")
    weight = re.search(rf"(?:{_WEIGHT.pattern}|[\s,;|]++[-+−]?[\d.]++(?:e[-+]?\d++)?)$", text[-200:])
    return Line(row.number, text[: len(text) - len(weight[0])]) if weight else None


def _has_weights(rows: Lines) -> bool:
    """Whether the first line is an edge only once a number is taken off its end. `a -> room 1` has a name there."""
    bare = _without_weight(rows[0])
    if bare is None or list(map(len, _chains(bare))) != [2]:
        return False
    whole = list(map(len, _chains(rows[0])))
    if whole != [2] or _WEIGHT.search(rows[0].text, len(bare.text)):
        return whole in ([0], [2])
    sample = [_chains(row) for row in filter(None, map(_without_weight, rows[:SAMPLE]))]
    edges = [chains[0] for chains in sample if list(map(len, chains)) == [2]]
    tails = {tail for tail, _ in edges}
    is_named = any(head in tails for _, head in edges) or all(len(head) < 3 or head.isdecimal() for _, head in edges)
    return len(edges) == len(rows[:SAMPLE]) and is_named and not any(" " in tail for tail in tails)


def _chains(row: Line) -> list[list[str]]:
    """The edges on a line, as runs of nodes: `1 2`, `1,2`, `1-2 1-3`, `a -> b -> c`, `1 2; 1 3`. A bad one is empty."""
    text = row.text.strip()
    if _PLAIN_EDGE.fullmatch(text):
        return [text.translate(_JOINTS).split()]
    hidden = re.sub(QUOTED, "q", text)
    if _ARROW.search(hidden):
        parts = re.findall(rf"(?:{QUOTED}|[^,;]|(?!))++", text)
        piece = rf"(?:{QUOTED}|(?!{_ARROW.pattern}).|(?!))++"
        return [[unquote(node) for node in re.findall(rf"({piece})(?:{_ARROW.pattern})?", part)] for part in parts]
    two_hyphenated_names = len(words(text, ",;")) == 2 and re.search(r"[^\W\d]{2}", text)
    if re.fullmatch(r"(?:\w++[-–]\w++[\s,;]*+|(?!))++", text) and not two_hyphenated_names:
        return [re.split("[-–]", word) for word in words(text, ",;")]
    parts = [part for part in hidden.split(";") if part.strip()]
    if len(parts) > 1 and all(len(words(part)) == 2 for part in parts) and (len(parts) > 2 or _numeric(text)):
        return [words(part) for part in re.findall(rf"(?:{QUOTED}|[^;]|(?!))++", text) if part.strip()]
    separator = next((mark for mark in "\t;|," if mark in hidden.rstrip(",;")), None)
    found = [unquote(cell) for cell in cells(row, separator) if cell] if separator else words(text, ",;")
    return [found if len(found) <= 2 else []]


def _numeric(text: str) -> bool:
    return not re.search(r"[^\d\s,;]", text)
