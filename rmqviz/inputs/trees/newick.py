"""Newick trees at any depth, also in a NEXUS file. Branch lengths and comments are read past."""

import re

from rmqviz import limits
from rmqviz.errors import InputError, quoted
from rmqviz.inputs.forms import Misfit, Reading, Source
from rmqviz.inputs.text import blank, line_at
from rmqviz.inputs.trees.links import from_labels
from rmqviz.model.tree import Tree

_COMMENT, _QUOTED = r"\[[^\]]*+\]", r"""'(?:[^']|''|(?!))*+'|"[^"]*+\""""
_TOKEN = re.compile(
    rf"""\s*+(?:(?P<comment>{_COMMENT})|(?P<quoted>{_QUOTED})|(?P<mark>[(),;:])"""
    r"""|(?P<bare>[^\s(),;:\[\]'][^(),;:\[\]]*+)|(?P<odd>\S))"""
)
_LENGTH = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
_SKIPPED = rf"(?:\s++|{_COMMENT}|(?!))*+"


def read_newick(source: Source) -> Reading[Tree]:
    text = source.text
    if text.lstrip()[:6].upper() == "#NEXUS":
        return _nexus(text)
    if not (source.request.format or re.match(rf"{_SKIPPED}\(", text) or re.fullmatch(r"\s*[^\s;]+;\s*", text)):
        raise Misfit
    return _newick(text, {}, "Newick")


def _nexus(text: str) -> Reading[Tree]:
    code = re.sub(rf"({_QUOTED})|{_COMMENT}", lambda it: it[1] or " " + blank(it[0]), text)
    rest = rf"(?:{_QUOTED}|[^;]|(?!))*+"
    trees = list(re.finditer(rf"(?i)(?<=;)\s*+u?tree\s++(?:{_QUOTED}|[^=;]|(?!))*+=({rest};)", code))
    if not trees:
        raise InputError("This NEXUS file has no tree: no line of it is like “tree name = (a,b);”.")
    table = re.search(rf"(?i);\s*+translate\s({rest});", code[: trees[0].start()])
    words = [_label(word, " ") for word in re.findall(rf"{_QUOTED}|[^\s,]+", table[1])] if table else []
    if len(words) % 2:
        raise InputError(f"The NEXUS file's translate table ends in {quoted(words[-1])}, which has no partner.")
    first = blank(code[: trees[0].start(1)]) + trees[0][1]
    reading = _newick(first, dict(zip(words[::2], words[1::2], strict=True)), "NEXUS")
    return reading.noting(*["The input holds several trees. This is the first."] * (len(trees) > 1))


def _label(token: str, line_end: str) -> str:
    is_quoted = len(token) > 1 and token[0] == token[-1] and token[0] in "'\""
    return token[1:-1].replace("\n", line_end).replace("''", "'") if is_quoted else token.replace("\n", "")


def _newick(text: str, leaf_names: dict[str, str], form: str) -> Reading[Tree]:
    labels, parent = [""], [-1]
    node = 0
    may_open, may_name, in_length = True, True, False
    notes: tuple[str, ...] = ()
    *widths, last = map(len, text.strip().split("\n"))
    is_wrapped = len(set(widths)) == 1 and last <= widths[0]  # at one column, with no regard for words

    def fault(offset: int, cause: str) -> Misfit:
        column = offset - text.rfind("\n", 0, offset)
        return Misfit(
            f"This is not valid Newick: on line {line_at(text, offset)}, at character {column:,}, {cause}.",
            1 if ";" in text else offset / len(text),
        )

    for match in _TOKEN.finditer(text.rstrip()):
        kind = match.lastgroup or "odd"
        token, offset = match[kind].strip(), match.start(kind)
        if kind == "comment":
            continue
        if kind == "odd":
            raise fault(offset, f"{quoted(token)} has no partner")
        if kind == "bare" and "\n" in token and not is_wrapped:
            if re.search(r"\n\s", token) or (node == 0 and ";" not in text):
                raise fault(offset, f"a comma is missing in {quoted(token)}")
            notes = (f"A line ends inside a word, which was read as {quoted(_label(token, ''))}.",)
        if kind != "mark" and in_length:
            if not _LENGTH.fullmatch(token.replace("\n", "")):
                raise fault(offset, f"the branch length {quoted(token)} is not a number")
            in_length = False
        elif kind != "mark":
            if not may_name:
                raise fault(offset, f"a comma is missing before {quoted(token)}")
            label = _label(token, "" if is_wrapped else " ")
            labels[node] = leaf_names.get(label, label) if may_open else label
            may_open = may_name = False
        elif token == ":":
            may_open, may_name, in_length = False, False, True
        elif token == ";":
            if "(" in (rest := re.sub(_COMMENT, "", text[match.end() :]).strip("; \t\n")):
                notes += ("The input holds several trees. This is the first.",)
            elif rest.lower() not in ("", "end"):  # which closes a NEXUS block
                raise fault(offset, f"the tree ends, but {quoted(rest)} follows")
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
    return from_labels(labels, parent, form).noting(*notes)
