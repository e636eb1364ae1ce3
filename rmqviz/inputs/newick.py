"""Newick trees, at any depth. Branch lengths and comments are read past."""

import re

import numpy as np

from rmqviz import limits
from rmqviz.errors import InputError, quoted
from rmqviz.inputs.links import made_unique
from rmqviz.inputs.text import line_at
from rmqviz.model.tree import Tree

_TOKEN = re.compile(
    r"""\s*+(?:(?P<comment>\[[^\]]*+\])|(?P<quoted>'(?:[^']|'')*+'|"[^"]*+")|(?P<mark>[(),;:])"""
    r"""|(?P<bare>[^\s(),;:\[\]'][^(),;:\[\]\n]*+)|(?P<odd>\S))"""
)
_LENGTH = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")


def read_newick(text: str) -> tuple[Tree, tuple[str, ...]]:
    labels, parent = [""], [-1]
    node = 0
    may_open, may_name, in_length = True, True, False
    notes: tuple[str, ...] = ()

    def fault(offset: int, cause: str) -> InputError:
        column = offset - text.rfind("\n", 0, offset)
        return InputError(
            f"This is not valid Newick: on line {line_at(text, offset)}, at character {column:,}, {cause}."
        )

    for match in _TOKEN.finditer(text.rstrip()):
        kind = match.lastgroup or "odd"
        token, offset = match[kind].strip(), match.start(kind)
        if kind == "comment":
            continue
        if kind == "odd":
            raise fault(offset, f"{quoted(token)} has no partner")
        if kind != "mark" and in_length:
            if not _LENGTH.fullmatch(token):
                raise fault(offset, f"the branch length {quoted(token)} is not a number")
            in_length = False
        elif kind != "mark":
            if not may_name:
                raise fault(offset, f"a comma is missing before {quoted(token)}")
            labels[node] = token[1:-1].replace("''", "'") if kind == "quoted" else token
            may_open = may_name = False
        elif token == ":":
            may_open, may_name, in_length = False, False, True
        elif token == ";":
            if "(" in text[match.end() :]:
                notes = ("The input holds several trees. This is the first.",)
            break
        elif token == "(" and not may_open:
            raise fault(offset, "a comma is missing before “(”")
        elif token != "(" and node == 0:
            raise fault(offset, f"{quoted(token)} stands outside all brackets")
        elif token == ")":
            node, may_open, may_name, in_length = parent[node], False, True, False
        else:
            parent.append(node if token == "(" else parent[node])
            labels.append("")
            node, may_open, may_name, in_length = len(parent) - 1, True, True, False
            if node == limits.ELEMENTS:
                limits.check(node + 1, "nodes")
    if node != 0:
        raise fault(len(text.rstrip()) - 1, "the tree ends with a bracket still open")
    names, renamed = made_unique(labels)
    return Tree(names, np.array(parent)), notes + renamed
