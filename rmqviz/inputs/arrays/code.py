"""An array in brackets: JSON, or pasted code."""

import re
from dataclasses import replace

from rmqviz.errors import InputError, quoted
from rmqviz.inputs import literals, numbers, tables
from rmqviz.inputs.arrays.column import read_column
from rmqviz.inputs.arrays.plain import every_number
from rmqviz.inputs.forms import Misfit, Reading, Source
from rmqviz.inputs.lines import lines
from rmqviz.inputs.literals import Group, shown
from rmqviz.inputs.text import quote
from rmqviz.model.values import Values


def read_code(source: Source) -> Reading[Values]:
    if not any(bracket in source.text[:5000] for bracket in "[{("):
        raise Misfit
    whole = literals.parse(source.text)
    if whole.groups and not whole.words and (table := _as_table(whole, source.request.column)):
        return read_column(replace(source, text=table), is_table=True)
    lists = [group for group in whole.walk() if _is_data(group, whole)]
    if not lists:
        raise Misfit("There are no values in the input." * (not whole.words and not whole.keys), 0.9)
    opens = bool(re.match(r"\s*[\[{(]", source.text))
    _refuse_strays(whole, lists[0], 0.9 if opens or "\n" not in source.text.strip() else 0)
    if len(lists) > 1:
        raise Misfit(f"There are several lists here, {shown(lists[0])} and {shown(lists[1])}. Give one flat list.", 0.9)
    if source.request.column not in (None, "1"):
        raise Misfit(f"There is no column {quoted(source.request.column or '')}: this is one flat list.", 0.9)
    group = lists[0]
    text = ", ".join(map(quote, group.words)) if group.raw is None else group.raw
    values, notes = every_number(list(lines("\n" * (group.line - 1) + text)), source.request.format)
    return Reading(values, "a list", notes)


def _is_data(group: Group, whole: Group) -> bool:
    """A list with a number in it, but for the size in `int a[3] = {…}` or `(3) […]`."""
    if group is whole or not group.is_flat or not re.search(r"\d|inf|∞", group.raw or " ".join(group.words), re.I):
        return False
    return not (group.opener == "[" and (group.raw or "").isdigit() and group.touches and group is not whole.groups[-1])


def _refuse_strays(whole: Group, data: Group, reach: float) -> None:
    """A name or code may stand round the list. A number may not, nor may plain words follow it."""
    for group in whole.walk():
        loose = [] if group.is_flat and group is not whole else enumerate(group.members)
        for i, item in loose:
            if isinstance(item, str) and i not in group.keys and (numbers.is_number(item) or item[:1].isdigit()):
                raise Misfit(f"{quoted(item)} stands outside the list's brackets.", reach)
    if isinstance(last := whole.members[-1], str) and last != "." and len(whole.members) - 1 not in whole.keys:
        raise Misfit(f"{quoted(last)} stands outside the list that opens on line {data.line}.", reach)


def _as_table(whole: Group, column: str | None) -> str:
    """Records, an object of columns or of single values, or if a column is asked for a list of rows."""
    top = whole.groups[0] if len(whole.groups) == 1 else whole
    if top.groups and not top.keys and all(group.keys for group in top.groups):
        if top.words:
            raise InputError(f"{quoted(top.words[0])} stands among the records on line {top.line}.")
        return tables.of_records(top.groups)
    if top.keys and not top.groups:
        return tables.sheet([("index", "value"), *((key, str(value)) for key, value in top.fields.items())])
    if top.keys and len(top.keys) == len(top.groups) == len(top.members) and (len(top.keys) > 1 or top.groups[0].keys):
        columns = [[name, *group.words] for name, group in zip(top.keys.values(), top.groups, strict=True)]
        if len(set(map(len, columns))) == 1 and not any(group.groups for group in top.groups):
            return tables.sheet(zip(*columns, strict=True))
    if column is not None and not top.keys and top.groups and not top.words and all(row.is_flat for row in top.groups):
        return tables.sheet(row.words for row in top.groups)
    return ""
