"""Of several named values, as in `n = 5, edges = […], queries = […]`, the data and the queries."""

import re
from dataclasses import replace
from itertools import islice

from rmqviz.errors import InputError, quoted
from rmqviz.inputs import literals
from rmqviz.inputs.forms import Source
from rmqviz.inputs.lines import blank
from rmqviz.inputs.tables import INDEX_NAMES
from rmqviz.inputs.text import QUOTED, quote, unquote
from rmqviz.wording import listed

_MOST_NAMES = 40
_TYPE = r"(?:[A-Za-z_](?:[\w.]|::|(?!))*+(?:<[^=\n]{1,80}>)?(?:\[[\d,]*+\]|(?!))*+[ *&]++){0,5}"
_NAME = (
    r"(?P<name>[$@]?[^\W\d]?[\w.$]*+)(?:\[[^\]\n]{0,20}\]|(?!))*+"
    r"(?:[ ]?:[ ]?(?:[\w&.]*+[\[<][^=\n]{0,60}|list|dict|int))?"
)
_ASSIGNED = re.compile(rf"(?:\A|(?<=[,;\n\s]))[ \t]*+{_TYPE}(?=[^\W\d]|[$@]\w){_NAME}[ \t]*+(?::?=(?![=>])|<-(?!-))")
_KEYED = re.compile(r"""["'](?P<name>\w++)["']\s*+:""")
_OBJECT_OF_NAMES = re.compile(r"""["'](?:edges|links|queries)["']\s*:\s*\[\s*[\[{(]""")
_QUERY_LISTS = {"queries", "query", "qs", "q", "ranges"}
_QUERY_ENDS = (("p", "q"), ("u", "v"), ("l", "r"), ("left", "right"), ("i", "j"), ("x", "y"), ("node1", "node2"))
_COUNTS = {"n", "m", "q", "size", "len", "length", "count"}
_SCALAR = re.compile(rf"\s*+({QUOTED}|[-+−]?[\w.]++|\{{\}})[ \t]*+(?:[,;]\s*+\Z|\s*+\Z|;?(?P<rest>\n))")


def without_names(source: Source, of_tree: bool) -> Source:
    values = _values(source.text)
    if len(values) == 1:
        (name, text), scalar = values[0], _SCALAR.match(values[0][1])
        if (
            name in _COUNTS
            and scalar
            and scalar["rest"]
            and scalar[1].isdigit()
            and not scalar.start(1) > text.find("\n") >= 0
        ):
            return replace(source, text=text[scalar.start("rest") :])  # `n = 5`, and then bare data
        return replace(source, text=text, name=name)
    return _sorted_out(source, dict(values), of_tree) if values else source


def _values(text: str) -> list[tuple[str, str]]:
    """Each name that stands outside all brackets, with its value on the lines where that stood."""
    pattern, start = _ASSIGNED, len(text) - len(text.lstrip())
    if text.startswith("{", start) and text.rstrip().endswith("}") and _OBJECT_OF_NAMES.search(text):
        text, pattern = text[:start] + " " + text[start + 1 :].rstrip()[:-1], _KEYED
    elif not _ASSIGNED.match(text[start : start + 300]):
        return []
    masked = text if pattern is _KEYED else re.sub(rf'"""[\s\S]*?"""|{QUOTED}', lambda it: "'" * len(it[0]), text)
    signs = re.finditer(r"=|<-" if pattern is _ASSIGNED else r"[\"']\s*:", masked)
    found: list[re.Match[str]] = []
    depth = seen = outside = 0
    for sign in signs:
        depth += sum(
            masked.count(a, seen, sign.end()) - masked.count(b, seen, sign.end()) for a, b in ("()", "[]", "{}")
        )
        seen = sign.end()
        if depth == 0:
            outside += 1
            since = max(found[-1].end() if found else 0, seen - 300)
            *_, name = None, *islice(pattern.finditer(masked, since, seen), 99)
            found += [name] if name and name.end() == seen else []
        if outside > _MOST_NAMES:
            return []
    ends = [name.start() for name in found[1:]] + [len(text)]
    return [
        (name["name"].casefold(), blank(text[: name.end()]) + text[name.end() : end].lstrip(" \t"))
        for name, end in zip(found, ends, strict=False)
    ]


def _sorted_out(source: Source, values: dict[str, str], of_tree: bool) -> Source:
    scalars = {name: unquote(it[1]) for name, text in values.items() if (it := _SCALAR.fullmatch(text))}
    lists = {name: text.rstrip(" \t\n,;") for name, text in values.items() if name not in scalars}
    ends = next((pair for pair in _QUERY_ENDS if scalars.keys() >= set(pair)), ())
    queries, used = " ".join(quote(scalars[end]) for end in ends), {*ends, *_COUNTS}
    for name in sorted(_QUERY_LISTS & lists.keys())[: len(lists) - 1]:
        queries = _pairs(lists.pop(name))
        used.add(name)
    if of_tree and "root" in scalars and lists and source.request.root is None:
        source = replace(source, request=replace(source.request, root=scalars["root"]))
        used.add("root")
    wanted = {"edges", "links"} if of_tree else {(source.request.column or "").casefold()}
    names = [name for name in lists if name in wanted] or [name for name in lists if name not in INDEX_NAMES]
    names = names or list(lists) or [name for name in scalars if values[name].lstrip()[:1] in "\"'"][:1]
    if not names:
        raise InputError(f"There are single values here, {listed(map(quoted, values))}, but no list of them.")
    if len(names) > 1:
        choice = "" if of_tree else ", or name it as the column (--column)"
        raise InputError(f"There are several lists here, {listed(map(quoted, names))}. Give one{choice}.")
    if names[0] in wanted:
        source = replace(source, request=replace(source.request, column=None))
    if left_out := [name for name in values if name not in used and name != names[0]]:
        source = source.noting(f"The data is {quoted(names[0])}. Left out: {listed(map(quoted, left_out))}.")
    return replace(
        source, text=lists.get(names[0]) or values[names[0]].rstrip(" \t\n,;"), name=names[0], queries=queries
    )


def _pairs(text: str) -> str:
    """A list of pairs, or one pair, as queries are typed. Anything else is left for the queries' reader to name."""
    try:
        group = literals.parse(text).only()
    except InputError:
        return text.strip()
    pairs = group.groups or [group]
    return "; ".join(" ".join(map(quote, pair.words)) for pair in pairs)
