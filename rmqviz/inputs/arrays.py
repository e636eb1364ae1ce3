"""An array as people type or paste it."""

import re
from itertools import islice, pairwise

from rmqviz import limits
from rmqviz.errors import InputError, quoted
from rmqviz.inputs import numbers, sheets
from rmqviz.inputs.text import Line, lines, refuse_too_long, unquote, with_cells_whole
from rmqviz.model.problem import Problem
from rmqviz.model.values import Values
from rmqviz.wording import count

_INFINITY = re.compile(r"""float\(\s*["']([+-]?inf\w*)["']\s*\)|\b(?:np|numpy|math)\.(inf)\b""", re.IGNORECASE)
_COMMENT = re.compile(r"(?://|#(?![A-Z])).*|/\*[^*]*+\*/")
_LIST = re.compile(r"[\[{(]([^\[\]{}()]*+)[\]})]")
_NAME = re.compile(r'\s*"?([^\W\d][^=:,;\t"]*+)"?\s*[=:,;\t]')
_GROUPED = re.compile(r"[-+−]?\d{1,3}(,\d{3})+(\.\d+)?")
_DECIMAL_COMMA = re.compile(r"[-+−]?\d+,\d+")


def read_array(text: str, form: str | None, column: str | None) -> Problem:
    refuse_too_long(text, "values", flat=text.rstrip(" ;\n").endswith(("]", "}", "])")))
    text = with_cells_whole(text)
    body = _bracketed(text) if column is None else None
    if body is not None:
        return _problem(*_flow(lines(body), form), "a list")
    rows = lines(text)
    if rows[0].text.lower().startswith("sep="):
        rows = rows[1:]
    rows = [row for row in rows if row.text.strip(' \t,;"')]
    if (form is None or column is not None) and (table := sheets.read_column(rows, column)):
        return table
    start = sheets.first_values(rows) % max(1, len(rows))  # words alone are no heading, but a fault to name
    notes = list(sheets.headings(rows[:start]))
    rows = rows[start:]
    named = _NAME.match(rows[0].text) if rows else None
    if named and numbers.is_heading(named[1].strip()):
        notes.append(f"{quoted(named[1].strip())} was taken as the name of the values.")
        rows[0] = Line(rows[0].number, rows[0].text[named.end() :])
    if form is None and len(rows) == 2 and re.fullmatch(r"\s*\d{1,9}\s*", rows[0].text):
        values, more = _flow(rows[1:], form)
        if len(values) == int(rows[0].text):
            return _problem(values, notes + more, "after their count")
        if len(values) > 1:
            raise InputError(
                f"Line {rows[0].number} looks like a count of {int(rows[0].text):,}, but line {rows[1].number} has "
                f"{count(len(values), 'value')}. Correct it, or choose the format “array” if it is a value too."
            )
    values, more = _flow(rows, form)
    if form is None and len(rows) == len(values) > 2 and values.text(0) == str(len(values) - 1):
        more.append(f"The first number, {values.text(0)}, was read as a value. If it is a count, remove it.")
    if gap := next((a.number + 1 for a, b in pairwise(rows) if b.number > a.number + 1), None):
        more.append(f"Empty rows, such as line {gap}, were passed over.")
    return _problem(values, notes + more, "one a line" if len(rows) == len(values) > 1 else "a plain list")


def _problem(values: Values, notes: list[str], form: str) -> Problem:
    return Problem(len(values), values, f"{count(len(values), 'value')}, {form}", notes=tuple(notes))


def _bracketed(text: str) -> str | None:
    """What stands inside the one list of pasted code, on the lines where it stood. None if this is not code."""
    if not any(bracket in text for bracket in "[{("):
        return None
    code = _COMMENT.sub("", _INFINITY.sub(lambda match: match[1] or match[2], text))
    lists = (
        match
        for match in _LIST.finditer(code)
        if re.search(r"\d|inf|∞", match[1]) and not re.match(r"\s*[={]", code[match.end() : match.end() + 20])
    )
    found = list(islice(lists, 2))
    outside = _LIST.sub(" ", code)
    if re.search(r"""(?:^|[\n,;\t])\s*+["']?[-+−]?[\d.]+["']?\s*(?:$|[\n,;\t])""", outside) and not re.match(
        r"\s*[\[{(]", code
    ):
        return None  # a sheet whose heading has brackets
    if len(found) > 1:
        raise InputError(
            f"There are several lists here, {quoted(found[0][0])} and {quoted(found[1][0])}. Give one flat list."
        )
    if not found:
        if sum(map(code.count, "[{(")) != sum(map(code.count, "]})")):
            raise InputError("A bracket is opened but never closed, or closed but never opened.")
        return "" if re.search(r"[\[{(]\s*[\]})]\W*$", code) else None
    after = re.sub(r"\b\w+\s*=\s*[\w.'\"]+", "", code[found[0].end() :])
    stray = re.search(r"(?<![\w.])\d+", after) or re.match(r"[\s\[{(]*[-+−]?\d+", code[: found[0].start()])
    if stray:
        if re.match(r"\s*[^\W\d][^=\n]*\n", code) and "=" not in code:
            return None
        raise InputError(f"{quoted(stray[0].strip())} stands outside the list's brackets.")
    return "\n" * code.count("\n", 0, found[0].start()) + found[0][1]


def _flow(rows: list[Line], form: str | None) -> tuple[Values, list[str]]:
    """Every number on these lines, in order."""
    text = "\n".join(row.text for row in rows)
    if grouped := re.search(r"\d{1,3}[\u00a0\u202f\u2009]\d{3}\b", text) if form is None else None:
        raise InputError(
            f"{quoted(grouped[0])} may be one number or two. Remove the space, or choose the format “array”."
        )
    commas = form == "decimal-comma" or (form is None and _has_decimal_commas(text))
    separators = ";\t" if commas else ";\t,"
    words: list[str] = []
    ends = []
    for row in rows:
        line = row.text.strip().rstrip(separators + " ")
        if hole := re.search(r"^[,;]|[,;]\s*[,;]|\S *\t *\t", line) if len(line) > 1 else None:
            before = len(words) + len(re.findall(r"[^\s,;]+", line[: hole.start() + 1]))
            raise InputError(f"Value {before + 1:,}, on line {row.number}, is empty: there is a hole among the values.")
        line = line.replace(";", " ").replace(",", "." if commas else " ")
        words += line.split(maxsplit=limits.ELEMENTS + 1)
        limits.check(len(words), "values")
        ends.append(len(words))
    if not words:
        raise InputError("There are no values in the input.")
    if '"' in text or "'" in text:
        words = list(map(unquote, words))

    def place(i: int) -> str:
        line = next(row.number for row, end in zip(rows, ends, strict=True) if i < end)
        return f"Value {i + 1:,}, on line {line},"

    return numbers.parse(words, place), ["Commas were read as decimal points."] if commas else []


def _has_decimal_commas(text: str) -> bool:
    """Semicolons or tabs part the values and commas stand inside them. Anything less clear is refused."""
    if not re.search(r"\d,\d", text):
        return False
    pieces = [piece.strip("\",'") for piece in text.replace(";", " ").split(maxsplit=2000)[:2000]]
    inner = [piece for piece in pieces if "," in piece]
    semicolons = ";" in text.rstrip("; \n")
    if all(map(_DECIMAL_COMMA.fullmatch, inner)) and not re.search(r",\s|\.", text):
        if semicolons or ("\t" in text.strip() and not all(map(_GROUPED.fullmatch, inner))):
            return True
        doubtful = len(pieces) > 1
    else:
        doubtful = len(pieces) > 1 and all(map(_GROUPED.fullmatch, inner))
    padded = re.search(r"[\d,]{1,30},0\d\d\b[\d,]*", text)
    boxed = re.search(r'"[-+−]?\d+,[\d,.]+"', text)
    if inner and (doubtful or padded or boxed):
        shown = (boxed or padded or inner)[0]
        raise InputError(
            f"The comma in {quoted(shown)} may separate two values or belong to one. "
            "Choose the format “array” (it separates "
            "them) or “decimal-comma”, and write numbers without thousands separators."
        )
    return False
