"""A node and its children on each line: `1: 2 3`, or `1 -> 2, 3`."""

import re

from rmqviz.errors import quoted
from rmqviz.inputs.forms import Misfit, Reading, Source
from rmqviz.inputs.literals import NULLS
from rmqviz.inputs.text import QUOTED, Line, unquote, words
from rmqviz.inputs.trees.links import Links
from rmqviz.model.tree import Tree

NO_CHILD = NULLS | {"-", "–", "—", "∅", "set()"}
_COLON = re.compile(rf"\s*+({QUOTED}|[^:]++)\s*:(.*)")
_ARROW = re.compile(rf"\s*+({QUOTED}|(?:(?!-+>)[^→]|(?!))++)\s*(?:-+>|→)((?:(?!->)[^→]|(?!))*+)")
_PUNCTUATION = re.compile(r"[=,;:|<>()\[\]{}\"'→]++|-+>|\.\.\.|…")
_BRACKETS = re.compile(r"[()\[\]{}]")


def is_stray(label: str, line: str) -> bool:
    """Punctuation, or a word with half of a pair of brackets, is no node unless it is in quotes."""
    if label.isalnum() or not (_PUNCTUATION.fullmatch(label) or _BRACKETS.search(label)):
        return False
    is_paired = not _PUNCTUATION.fullmatch(label) and all(
        label.count(a) == label.count(b) for a, b in ("()", "[]", "{}")
    )
    return not is_paired and label not in map(unquote, re.findall(QUOTED, line))


def read_children(source: Source) -> Reading[Tree]:
    rows = source.rows
    has_arrows = ":" not in rows[0].text and bool(_ARROW.fullmatch(rows[0].text))
    lists = _lists(rows, _ARROW if has_arrows else _COLON)
    if source.request.format is None and len(lists) > 1 and not any(rest for _, rest, _ in lists):
        raise Misfit
    by_spaces = not has_arrows or _are_apart_by_spaces(lists)
    links, most = Links(), 0
    for parent, rest, row in lists:
        if rest[:1] + rest[-1:] in ("[]", "{}", "()"):
            rest = rest[1:-1]
        has_long_names = ("," in rest or not by_spaces) and not re.search("[\"'“]", rest)
        children = list(map(str.strip, rest.split(","))) if has_long_names and rest else words(rest, ",;")
        most = max(most, len(children))
        for label in (parent, *children):
            if is_stray(label, row.text) and label not in NO_CHILD:
                raise Misfit(
                    f"{quoted(label)} on line {row.number} is not a node's name.", row.number / rows[-1].number
                )
        links.node(parent, row.number)
        for child in children:
            if child.lower() not in NO_CHILD or is_quoted(child, rest):
                links.add(parent, child, row.number)
    is_one_a_node = len({parent for parent, _, _ in lists}) == len(lists)
    if (
        has_arrows
        and source.request.format is None
        and (most < 2 or not (is_one_a_node or any("," in it[1] for it in lists)))
    ):
        raise Misfit  # these are edges
    return links.as_children(source.request.root)


def is_quoted(label: str, text: str) -> bool:
    return f'"{label}"' in text or f"'{label}'" in text


def _lists(rows: list[Line], pattern: re.Pattern[str]) -> list[tuple[str, str, Line]]:
    """Each node, with what follows it and its line. A line may hold several lists, apart by `;`."""
    found = []
    for row in rows:
        parts = [row.text]
        if ";" in row.text or "·" in row.text:
            parts = [part for part in re.findall(rf"(?:{QUOTED}|[^;·]|(?!))++", row.text) if part.strip()]
            parts = parts if all(map(pattern.fullmatch, parts)) else [row.text]
        for part in parts:
            if not (match := pattern.fullmatch(part)):
                fitting = sum(bool(pattern.fullmatch(other.text)) for other in rows[:200]) / len(rows[:200])
                message = (
                    f"Line {row.number}, {quoted(part.strip())}, has no colon. Write a node and then its children, "
                    "like “1: 2 3”."
                )
                raise Misfit(message * (pattern is _COLON), fitting)
            found.append((unquote(match[1]), match[2].strip().rstrip(","), row))
    return found


def _are_apart_by_spaces(lists: list[tuple[str, str, Line]]) -> bool:
    """After an arrow, `b c` is two children if those are short or have lists of their own, and `red fox` is one."""
    parents = {parent for parent, _, _ in lists}
    several = [rest.split() for _, rest, _ in lists if " " in rest and "," not in rest]
    if any(" " in parent for parent in parents) or any(
        re.search(r"[(\[:{]", word) for row in several for word in row[1:]
    ):
        return False
    return any(word in parents for row in several for word in row) or all(
        len(word) < 3 or not re.search(r"[^\W\d]{2}", word) or word.lower() in NO_CHILD
        for row in several
        for word in row
    )
