"""An Excel workbook as the text of its first sheet that holds anything."""

import datetime
import io
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from rmqviz import limits
from rmqviz.errors import InputError, quoted
from rmqviz.inputs.tables import sheet

_MOST_CELLS = 8 * limits.ELEMENTS


def read_workbook(data: bytes) -> tuple[str, tuple[str, ...]]:
    import openpyxl

    try:
        limits.check_unpacked(zipfile.ZipFile(io.BytesIO(data)), "workbook")
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions, which are not read
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            for page in book.worksheets:
                if page.sheet_state == "visible" and (text := sheet(_rows(page))).strip():
                    others = f"Of the workbook's {len(book.worksheets)} sheets, {quoted(page.title)} was read."
                    return text, (others,) * (len(book.worksheets) > 1)
    except (InputError, MemoryError):
        raise
    except Exception:  # a damaged archive fails in many ways, in the zip, the XML or the library
        raise InputError(
            "This archive is not an .xlsx workbook, or is damaged. Save the sheet again, or as CSV."
        ) from None
    raise InputError("The workbook is empty: no sheet has values or nodes in it.")


def _rows(page: Any) -> Iterator[list[str]]:
    page.reset_dimensions()  # what a file says of its own size may be wrong
    cells = 0
    for row in page.iter_rows(values_only=True):
        cells += max(1, len(row))
        limits.check(cells, "cells in the sheet", _MOST_CELLS)
        yield list(map(_text, row))


def _text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"  # the digits that Excel keeps
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return str(value.date())
    return "" if value is None else str(value)
