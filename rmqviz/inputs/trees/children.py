"""A node and its children on each line: `1: 2 3`, or `1 -> 2, 3`."""

import re
from itertools import compress
from operator import not_
from typing import NamedTuple

import numpy as np

from rmqviz.errors import quoted
from rmqviz.inputs.forms import Misfit, Reading, Source
from rmqviz.inputs.literals import NULLS
from rmqviz.inputs.tables import SAMPLE
from rmqviz.inputs.text import QUOTED, Lines, unquote, where, words
from rmqviz.inputs.trees.links import Links, empty_name
from rmqviz.model.tree import Tree
from rmqviz.model.values import Ints

NO_CHILD = NULLS | {"-", "–", "—", "∅", "set()"}
_COLON = re.compile(rf"\s*+({QUOTED}|[^:]++)\s*:(.*)")
_ARROW = re.compile(rf"\s*+({QUOTED}|(?:(?!-+>)[^→]|(?!))++)\s*(?:-+>|→)((?:(?!->)[^→]|(?!))*+)")
_PUNCTUATION = re.compile(r"[=,;:|<>()\[\]{}\"'→]++|-+>|\.\.\.|…")
_QUOTE = re.compile("[\"'“]")
_BRACKETS = re.compile(r"[()\[\]{}]")


def is_stray(label: str, line: str) -> bool:
    """Punctuation, or a word with half of a pair of brackets, is no node unless it is in quotes."""
    if label.isalnum() or not (_PUNCTUATION.fullmatch(label) or _BRACKETS.search(label)):
        return False
    is_paired = not _PUNCTUATION.fullmatch(label) and all(
        label.count(a) == label.count(b) for a, b in ("()", "[]", "{}")
    )
    return not is_paired and label not in map(unquote, re.findall(QUOTED, line))


class _Lists(NamedTuple):
    """For each list: its node, the text of its children, and the line that it stands on."""

    parents: list[str]
    rests: list[str]
    lines: Lines


def read_children(source: Source) -> Reading[Tree]:
    rows, is_asked = source.lines, source.request.format is not None
    has_arrows = ":" not in rows[0].text and bool(_ARROW.fullmatch(rows[0].text))
    parents, rests, _ = lists = _lists(rows, _ARROW if has_arrows else _COLON)
    if not is_asked and len(rests) > 1 and not any(rests):
        raise Misfit
    by_spaces = not has_arrows or _are_apart_by_spaces(parents, rests)
    names, sizes = list[str](), list[int]()
    for parent, rest in zip(parents, rests, strict=True):
        children = _children(rest, by_spaces)
        names.append(parent)
        names += children
        sizes.append(1 + len(children))
    list_of = np.repeat(np.arange(len(sizes)), sizes)
    _check_names(names, list_of, lists.lines, rows[-1].number)
    if has_arrows and not is_asked and (max(sizes) < 3 or _are_edges(lists)):
        raise Misfit
    return _links(names, list_of, lists).as_children(source.request.root)


def _lists(rows: Lines, pattern: re.Pattern[str]) -> _Lists:
    parents, rests, numbers, texts = list[str](), list[str](), list[int](), list[str]()
    for number, line in zip(rows.numbers, rows.texts, strict=True):
        for part in _parts(line, pattern) if ";" in line or "·" in line else (line,):
            if not (match := pattern.fullmatch(part)):
                fitting = sum(map(bool, map(pattern.fullmatch, sample := rows.texts[:SAMPLE]))) / len(sample)
                message = (
                    f"Line {number}, {quoted(part.strip())}, has no colon. Write a node and then its children, "
                    "like “1: 2 3”."
                )
                raise Misfit(message * (pattern is _COLON), fitting)
            parents.append(unquote(match[1]))
            rests.append(match[2].strip().rstrip(","))
            numbers.append(number)
            texts.append(line)
    return _Lists(parents, rests, Lines(numbers, texts))


def _parts(line: str, pattern: re.Pattern[str]) -> list[str]:
    """A line may hold several lists, apart by `;` or `·`."""
    parts = [part for part in re.findall(rf"(?:{QUOTED}|[^;·]|(?!))++", line) if part.strip()]
    return parts if all(map(pattern.fullmatch, parts)) else [line]


def _children(rest: str, by_spaces: bool) -> list[str]:
    if rest[:1] + rest[-1:] in ("[]", "{}", "()"):
        rest = rest[1:-1]
    has_long_names = ("," in rest or not by_spaces) and not _QUOTE.search(rest)
    return list(map(str.strip, rest.split(","))) if has_long_names and rest else words(rest, ",;")


def _check_names(names: list[str], list_of: Ints, lines: Lines, last_line: int) -> None:
    """Refuses the first list with an empty or a stray name. `list_of` says which list each name is in."""
    empty = list_of[names.index("")] if "" in names else len(lines)
    for i in where(map(not_, map(str.isalnum, names))):
        if list_of[i] > empty:
            break
        if is_stray(names[i], lines.texts[list_of[i]]) and names[i] not in NO_CHILD:
            line = lines.numbers[list_of[i]]
            raise Misfit(f"{quoted(names[i])} on line {line} is not a node's name.", line / last_line)
    if empty < len(lines):
        raise empty_name(lines.numbers[empty])


def _links(names: list[str], list_of: Ints, lists: _Lists) -> Links:
    """An edge from the first name of each list to each of its others, except those that stand for no child."""
    is_parent = np.diff(list_of, prepend=-1) > 0
    is_child = ~is_parent
    for i in where(map(NO_CHILD.__contains__, map(str.lower, names))):
        rest = lists.rests[list_of[i]]
        is_child[i] &= f'"{names[i]}"' in rest or f"'{names[i]}'" in rest
    links, is_node, nodes = Links(), is_parent | is_child, np.zeros(len(names), np.int64)
    nodes[is_node] = links.numbers(compress(names, is_node.tolist()))
    above = list_of[is_child]
    links.join(nodes[is_parent][above].tolist(), nodes[is_child].tolist(), np.take(lists.lines.numbers, above).tolist())
    return links


def _are_edges(lists: _Lists) -> bool:
    """A node has one list, but may begin many edges, and those have no commas."""
    return len(set(lists.parents)) < len(lists.parents) and not any("," in rest for rest in lists.rests)


def _are_apart_by_spaces(nodes: list[str], rests: list[str]) -> bool:
    """After an arrow, `b c` is two children if those are short or have lists of their own, and `red fox` is one."""
    parents = set(nodes)
    several = [rest.split() for rest in rests if " " in rest and "," not in rest]
    if any(" " in parent for parent in parents) or any(
        re.search(r"[(\[:{]", word) for row in several for word in row[1:]
    ):
        return False
    return any(word in parents for row in several for word in row) or all(
        len(word) < 3 or not re.search(r"[^\W\d]{2}", word) or word.lower() in NO_CHILD
        for row in several
        for word in row
    )
