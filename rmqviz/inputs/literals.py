"""Lists and objects pasted from JSON or from code, with every label kept as it was typed."""

import json
import re
from collections.abc import Iterator

from rmqviz.errors import InputError, quoted
from rmqviz.inputs.links import Links
from rmqviz.inputs.text import QUOTED, unquote

_TOKEN = re.compile(rf"""{QUOTED}|[\[\]{{}}(),:;\n]|[^\s\[\]{{}}(),:;]+""")
_DEEPEST = 4
_OPEN, _CLOSE = ("[", "{", "("), ("]", "}", ")")


def without_assignment(text: str) -> str:
    """`tree = [...];` as `[...]`, on the same lines."""
    named = re.match(r"(\s*)[A-Za-z_][\w <>,.\[\]]{0,80}=[ \t]*(?:np\.array(?=\())?(?=\s*[\[{(])", text)
    return named[1] + text[named.end() :].rstrip().rstrip(";") if named else text


def _tokens(text: str) -> Iterator[tuple[str, int, int]]:
    """Each token but the commas, with its line and the number of brackets around it."""
    line, depth = 1, 0
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token == "\n":
            line += 1
        elif token not in (",", ";"):
            depth -= token in _CLOSE
            if depth < 0:
                raise InputError(f"{quoted(token)} on line {line} closes a bracket that was never opened.")
            yield token, line, depth
            depth += token in _OPEN
            if depth > _DEEPEST:
                raise InputError(f"The brackets on line {line} nest too deep for a list of nodes or of edges.")
    if depth:
        raise InputError(f"A bracket is still open at the end, on line {line}.")


def _label(token: str) -> str:
    if token.startswith('"') and "\\" in token:
        try:
            return str(json.loads(token)).encode(errors="replace").decode()
        except ValueError:
            pass
    return unquote(token)


def flat_list(text: str) -> list[str]:
    found = []
    for token, _, _ in _tokens(text):
        if token not in _OPEN + _CLOSE:
            found.append(_label(token))
    return found


def pairs(text: str) -> Links:
    links, pair = Links(), list[str]()
    previous = ""
    for token, line, _ in _tokens(text):
        if token in _OPEN + _CLOSE:
            if (pair or (token in _CLOSE and previous in _OPEN)) and (len(pair) != 2 or token in _OPEN):
                raise InputError(f"{quoted(', '.join(pair[:9]))} on line {line} is not a pair of nodes.")
            if pair:
                links.add(pair[0], pair[1], line)
            pair = []
        else:
            pair.append(_label(token))
        previous = token
    if pair:
        raise InputError(f"{quoted(pair[0])} stands outside the brackets.")
    return links


def object_of_lists(text: str) -> Links:
    links, parent, has_colon = Links(), None, False
    for token, line, depth in _tokens(text):
        if depth == 0 and token in ("{", "}") and parent is None:
            continue
        if depth == 1 and parent is None and token not in (*_OPEN, *_CLOSE, ":"):
            links.node(parent := _label(token), line)
        elif depth == 1 and parent is not None and token == ":" and not has_colon:
            has_colon = True
        elif depth == 1 and has_colon and token in (*_CLOSE, "null", "None"):
            parent, has_colon = None, False
        elif depth == 2 and parent is not None and token not in (*_OPEN, ":"):
            links.add(parent, _label(token), line)
        elif not (depth == 1 and has_colon and token in _OPEN):
            raise InputError(
                f"{quoted(token)} on line {line} does not belong there. "
                'Give each node a list of its children, like {"r": ["a", "b"]}.'
            )
    return links
