"""A Mermaid flowchart. Nodes go by their names; their texts, shapes and styles are read past."""

import re

from rmqviz.errors import InputError, quoted
from rmqviz.inputs.forms import Misfit, Reading, Source
from rmqviz.inputs.trees.links import Links
from rmqviz.model.tree import Tree

_HEADER = re.compile(
    r"\s*(?:---\n.*?\n---\s*)?(?:%%[^\n]*\s*)*(?:flowchart(?: +\w\w)?|graph +(?:T[BD]|BT|LR|RL))\b *(?=[;\n])",
    re.DOTALL,
)
_TEXT = r'(?:"[^"]*+"|[^"\])}]|(?!))*+'
_NODE = re.compile(
    rf"\s*+(?P<name>\w++(?:[-.]\w++|(?!))*+)(?:\s*+(?:@\{{|[\[({{]++|>){_TEXT}[\])}}]++)?(?::::[\w-]++)?\s*+"
)
_LINK = re.compile(r"(?:(?:--|==|-\.)\s[^>|]*?\s)?(?:-{2,}+|={2,}+|-?\.++-)(?P<head>>|[ox](?=\s))?\s*+(?:\|[^|]*+\|)?")
_STYLE = re.compile(
    r"\s*(?:%%|(?:classDef|class|style|linkStyle|click|subgraph|direction|accTitle|accDescr)[\s:]|end\s*$|$)"
)


def read_mermaid(source: Source) -> Reading[Tree]:
    if not (header := _HEADER.match(source.text)):
        raise Misfit("This is not valid Mermaid: it should begin with “graph TD”." * bool(source.request.format))
    links, is_directed = Links(), True
    for line, text in enumerate(source.text[header.end() :].split("\n"), header[0].count("\n") + 1):
        for statement in () if _STYLE.match(text) else re.findall(r'(?:"[^"]*+"|\[[^\]]*+\]|[^;]|(?!))++', text):
            if not _STYLE.match(statement):
                is_directed &= _read_statement(statement, line, links)
    return links.oriented("Mermaid", source.request.root, is_directed)


def _read_statement(text: str, line: int, links: Links) -> bool:
    """`a --> b & c --> d`. Returns whether every link has an arrowhead."""
    at, tails, heads, is_directed = 0, list[str](), list[str](), True
    while node := _NODE.match(text, at):
        at = node.end()
        heads.append(node["name"])
        links.node(node["name"], line)
        for tail in tails[:2]:  # two make a second parent already
            links.add(tail, node["name"], line)
        if at == len(text):
            return is_directed
        if text[at] == "&":
            at += 1
        elif link := _LINK.match(text, at):
            at, tails, heads, is_directed = link.end(), heads, [], is_directed and bool(link["head"])
        else:
            break
    found = quoted(text[at:].strip()) if text[at:].strip() else "nothing"
    raise InputError(f"This is not valid Mermaid: line {line} has {found} where a node or a link should be.")
