"""One column of a spreadsheet."""

import re

from rmqviz.errors import InputError, quoted
from rmqviz.inputs import numbers
from rmqviz.inputs.text import Line, cells
from rmqviz.model.problem import Problem
from rmqviz.wording import count, listed

_SAMPLE = 200
_MOST_HEADINGS = 20
_TOTAL = re.compile(r"(?:(?:grand )?totals?|sum|average|mean):?", re.IGNORECASE)


def _pieces(row: Line) -> list[str]:
    return [piece for piece in (piece.strip(' "') for piece in re.split(r"[,;\t|=:]", row.text[:2000])) if piece]


def _is_title(row: Line) -> bool:
    """A line of words, such as a title or a header, and not one of values."""
    pieces = _pieces(row)
    words = " ".join(pieces).split()
    if not words or not numbers.is_heading(words[0]) or not all(map(numbers.is_heading, pieces[1:])):
        return False
    return 2 * sum(map(numbers.is_number, words)) <= len(words)


def first_values(rows: list[Line]) -> int:
    """Where the values begin. A title may hold numbers of its own, like a date, if a header follows it."""

    def form(row: Line) -> list[bool]:
        return [
            numbers.is_number(word)
            for piece in _pieces(row)
            for word in (piece.split() if len(_pieces(row)) == 1 else [piece])
        ]

    start, like_values = 0, form(rows[-1]) if rows else []
    for i, row in enumerate(rows[:_MOST_HEADINGS]):
        words = " ".join(_pieces(row)).split()
        if any(like_values) and form(row) == like_values:
            break
        if _is_title(row) and not (start and any(map(numbers.is_number, words))):
            start = i + 1
            # A header names every column. Words right under it are a fault among the values, and no heading.
            if (
                len(_pieces(row)) >= len(_pieces(rows[-1])) > 1
                and rows[start:]
                and rows[start].number == row.number + 1
            ):
                break
        elif not any(map(numbers.is_heading, words)) and (len(words) > 1 or numbers.is_number("".join(words))):
            break
    return start


def headings(rows: list[Line]) -> tuple[str, ...]:
    """A note for each line that was passed over."""
    return tuple(f"Line {row.number}, {quoted(row.text.strip())}, was taken as a heading." for row in rows)


def separator_of(rows: list[Line]) -> str | None:
    """The separator that most of the last rows have, outside quotes."""
    sample = [re.sub(r'"[^"]*"', "", row.text) for row in rows[-_SAMPLE:]]
    return next((mark for mark in "\t;|," if 2 * sum(mark in text for text in sample) > len(sample)), None)


def read_column(rows: list[Line], column: str | None) -> Problem | None:
    """The array in a table of several rows. None if the rows are no table, but values that run on."""
    if not rows:
        return None
    start = first_values(rows)
    separator = separator_of(rows[start:])
    if separator is None and column is None and all(len(row.text.split(maxsplit=1)) == 1 for row in rows[start:]):
        return None
    if len(rows) - start < 2 and column is None:
        return None
    if column is not None and len(rows) > start + 1 and column in cells(rows[start], separator) and len(column) > 2:
        start += not start or column not in cells(rows[start - 1], separator)  # a header of numbers, such as years
    body = rows[start:]
    grid = [cells(row, separator) for row in body]
    header = cells(rows[start - 1], separator) if start else []
    footer: tuple[str, ...] = ()
    while len(grid) > 1 and _TOTAL.fullmatch(grid[-1][0]):
        footer += (f"Line {body[-1].number}, {quoted(body[-1].text)}, sums up the others, so it was left out.",)
        del grid[-1], body[-1]
    if not grid:
        raise InputError("There are no values under the header.")
    width = max(map(_width, grid))
    if len(header) < width or (separator is None and len(header) != width):
        if len(header) == 1 and width == 2 and separator == "," and column is None:
            return _decimal_column(body, header[0], footer)
        header = [rows[start - 1].text.strip(' "')] if start and width == 1 else []
    numeric = [
        c
        for c in range(min(width, _SAMPLE))
        if 2 * sum(_is_figure(row, c) for row in grid[:_SAMPLE]) >= len(grid[:_SAMPLE])
    ]
    if column is None and not header and _runs_on(body, grid, separator):
        return None
    c = _choose(column, header, numeric, width, grid[0])
    name = quoted(header[c]) if c < len(header) and header[c] else str(c + 1)
    words = [row[c] if c < len(row) else "" for row in grid]
    notes = headings(rows[: start - bool(header)]) + footer
    notes += () if header else (f"The table has no header, so line {body[0].number} was read as values.",)
    if commas := [word for word in words if "," in word]:
        if separator != ";" and all(re.fullmatch(r"[-−]?[1-9]\d{0,2},\d{3}", word) for word in commas):
            raise InputError(
                f"The comma in {quoted(commas[0])}, in column {name}, may mark thousands or decimals. "
                "Save the numbers without thousands separators, or with decimal points."
            )
        if not any("." in word for word in words):
            words = [word.replace(",", ".") if numbers.is_number(word) else word for word in words]
            notes += ("Commas were read as decimal points.",)
    values = numbers.parse(words, lambda i: f"Column {name}, on line {body[i].number},")
    return Problem(len(values), values, f"{count(len(values), 'value')}, column {name} of a table", notes=notes)


def _width(row: list[str]) -> int:
    return next((c for c in range(len(row), 0, -1) if row[c - 1]), 0)


def _is_figure(row: list[str], c: int) -> bool:
    return c < len(row) and numbers.is_number(row[c])


def _runs_on(body: list[Line], grid: list[list[str]], separator: str | None) -> bool:
    """Rows with no header are one long list if they are typed like one: with spaces, ragged, or ending in commas."""
    sample = grid[:_SAMPLE]
    if separator is None:
        return not all(len(row) > 1 and numbers.is_heading(row[0]) for row in sample)
    if not all(numbers.is_number(word) for row in sample for cell in row for word in cell.split()):
        return False
    if any(not row[0] for row in sample):
        return False
    ends_open = separator == "," and all(row.text.rstrip().endswith(",") for row in body[:-1][:_SAMPLE])
    return ends_open or len({len(row) for row in sample}) > 1


def _decimal_column(body: list[Line], name: str, notes: tuple[str, ...]) -> Problem:
    words = [row.text.strip() for row in body]
    if all(re.fullmatch(r"[-−]?[1-9]\d{0,2},\d{3}", word) for word in words if "," in word):
        raise InputError(
            f"The commas in column {quoted(name)} may mark thousands or decimals. Remove thousands separators, "
            "or choose the format “decimal-comma”."
        )
    values = numbers.parse([word.replace(",", ".") for word in words], lambda i: f"Line {body[i].number}")
    note = "The header names one column, so commas were read as decimal points."
    return Problem(len(values), values, f"{count(len(values), 'value')}, column {quoted(name)}", notes=(*notes, note))


def _choose(column: str | None, header: list[str], numeric: list[int], width: int, first: list[str]) -> int:
    names = [quoted(header[c]) if c < len(header) and header[c] else str(c + 1) for c in range(min(width, 100))]
    if column is not None:
        matches = [c for c, name in enumerate(header) if name.casefold() == column.strip().casefold()]
        if len(matches) > 1:
            raise InputError(f"Several columns are called {quoted(column)}. Choose one by its number.", "options")
        if matches:
            return matches[0]
        if re.fullmatch(r"\d{1,9}", column.strip()) and 1 <= int(column) <= width:
            return int(column) - 1
        raise InputError(f"There is no column {quoted(column)}. The table has {listed(names)}.", "options")
    if len(numeric) == 1:
        return numeric[0]
    if not numeric:
        raise InputError(f"No column holds numbers: the first row has {listed(map(quoted, first))}.")
    other = "" if header else ", or the format “array” to read every number in order"
    if not header and width == 2:
        other += ", or “decimal-comma” if the commas are decimal points"
    raise InputError(
        f"This table has several columns of numbers: {listed(names[c] for c in numeric if c < 100)}. "
        f"Choose one as the column (--column){other}."
    )
