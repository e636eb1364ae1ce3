"""The one reader behind the text box, uploads, links, the command line and the Python API."""

import re
from dataclasses import replace
from typing import Literal

from rmqviz import limits
from rmqviz.errors import InputError, quoted
from rmqviz.inputs import judges
from rmqviz.inputs.arrays import read_array
from rmqviz.inputs.request import ARRAY_FORMATS, FORMATS, JUDGES, TREE_FORMATS, Request
from rmqviz.inputs.text import decode
from rmqviz.inputs.trees import marked_format, read_tree
from rmqviz.model.problem import Problem
from rmqviz.wording import listed

Kind = Literal["array", "tree"]


def read(request: Request, kind: Kind) -> Problem:
    """The array or the tree of a request, with no queries but those in a judge's file."""
    _check_options(request, kind)
    text, notes = decode(request.data or "")
    form, notation = request.format, request.notation
    if form in JUDGES:
        problem = judges.read_tree(text, form) if kind == "tree" else judges.read_array(text, form, notation.maximum)
    else:
        if form is None and request.column is None:
            _refuse_judges(text, kind, request)
        if kind == "tree":
            problem = read_tree(text, form, request.root, notation.base)
        else:
            problem = read_array(text, form, request.column)
        problem = replace(problem, notation=notation)
    if kind == "tree":  # the lowest level is wanted whatever the arrays are set to
        problem = replace(problem, notation=replace(problem.notation, maximum=False))
    return replace(problem, notes=notes + problem.notes, block_size=request.block_size)


def is_plainly_tree(request: Request) -> bool:
    """Whether the text is children lists, Newick or DOT, none of which could be meant as an array."""
    text = decode(request.data or "")[0]
    return marked_format(text) in ("children", "dot") or bool(
        re.match(r"(?:[^:\n]+:.*\n\s*)+[^:\n]+:|\s*\(.*\(|\s*\d+:", text[:2000])
    )


def _check_options(request: Request, kind: Kind) -> None:
    form = request.format
    if form is not None and form not in FORMATS:
        raise InputError(f"There is no format {quoted(form)}. The formats are {listed(FORMATS, 20)}.", "options")
    if form and form in (ARRAY_FORMATS if kind == "tree" else TREE_FORMATS):
        wanted = "a tree" if kind == "tree" else "an array"
        raise InputError(f"This lesson takes {wanted}, which cannot be in the format {quoted(form)}.", "options")
    if request.notation.base not in (0, 1):
        raise InputError(f"The base is {request.notation.base}, and must be 0 or 1.", "options")
    if request.block_size is not None and not 1 <= request.block_size <= limits.ELEMENTS:
        raise InputError(
            f"The block size is {request.block_size}, and must be from 1 to {limits.ELEMENTS:,}.", "options"
        )


def _refuse_judges(text: str, kind: Kind, request: Request) -> None:
    """A judge's file names no judge, and the same numbers mean different ranges to each, so it is never guessed."""
    found = judges.candidates(text, kind == "tree")
    if not found:
        return
    if kind == "tree" and int(text.split(maxsplit=1)[0]) <= 3:  # so small a test may just as well be a list of edges
        try:
            read_tree(text, "edges", request.root, request.notation.base)
            return
        except InputError:
            pass
    plain = "" if kind == "tree" else ", or “array” to read every number as a value"
    raise InputError(
        "This looks like an online judge's test: counts first, and queries at the end. "
        f"Choose its format (--format): {' or '.join(map(quoted, found))}{plain}.",
        "options",
    )
