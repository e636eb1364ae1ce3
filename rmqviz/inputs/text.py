"""Bytes into clean text, and text into numbered lines and words."""

import codecs
import os
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import compress, count, repeat
from typing import NamedTuple, overload

import numpy as np

from rmqviz import limits
from rmqviz.errors import InputError, quoted

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_ROOM_FOR_HEADINGS = 100
GAP = r"[^\S\n]*+"  # any space within a line
QUOTED = r"""(?:"(?:[^"\\\n]|\\.|(?!))*+"|'(?:[^'\\\n]|\\.|(?!))*+'|“[^”\n]*+”|‘[^’\n]*+’)"""
_CELL = r"""(?:"(?:[^"]|""){0,2000}+"|[^",;\t\n]*+)"""
_SHEET_ROW = re.compile(rf'^(?=[^\n"]*+"){_CELL}(?:[,;\t]{_CELL}|(?!))*+$', re.MULTILINE)


class Line(NamedTuple):
    number: int
    text: str


class Lines(Sequence[Line]):
    """Lines as two columns, so that a reader can work on all the `texts` at once."""

    def __init__(self, numbers: Sequence[int], texts: list[str]) -> None:
        self.numbers, self.texts = numbers, texts

    def __len__(self) -> int:
        return len(self.texts)

    def __iter__(self) -> Iterator[Line]:
        return map(Line, self.numbers, self.texts)

    @overload
    def __getitem__(self, at: int) -> Line: ...
    @overload
    def __getitem__(self, at: slice) -> "Lines": ...
    def __getitem__(self, at: int | slice) -> "Line | Lines":
        if isinstance(at, slice):
            return Lines(self.numbers[at], self.texts[at])
        return Line(self.numbers[at], self.texts[at])

    def holding_more_than(self, marks: str | None) -> "Lines":
        """Without the lines of nothing but these marks, or with None, of nothing but space."""
        left = list(map(str.strip, self.texts, repeat(marks)))
        return Lines(list(compress(self.numbers, left)), list(compress(self.texts, left)))


def where(flags: Iterable[object]) -> Iterator[int]:
    """The positions of those that are true."""
    return compress(count(), flags)


def read_file(path: str | os.PathLike[str]) -> bytes:
    """No more of a file than it takes to know that it is past the limit."""
    try:
        with open(path, "rb") as file:
            return file.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read the file {quoted(os.fspath(path)[-60:])}: {error.strerror}.") from None


def decode(data: str | bytes) -> tuple[str, tuple[str, ...]]:
    """The text, with `\\n` line ends and no invisible marks, and a note if its encoding had to be guessed."""
    limits.check_bytes(len(data))
    text, notes = (data, ()) if isinstance(data, str) else _from_bytes(data)
    text = text.rstrip("\x00\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if not text.isascii():
        text = re.sub("[\u0085\u2028\u2029]", "\n", re.sub("[\ufeff\u200b\u200e\u200f\u2060]", "", text))
        if not (unicodedata.is_normalized("NFC", text) or unicodedata.is_normalized("NFD", text)):
            text = unicodedata.normalize("NFC", text)  # one name may be there in two encodings of its accents
    if odd := re.search("[\x00-\x08\x0e-\x1f\ud800-\udfff\ufffe\uffff]", text):
        raise InputError(
            f"Line {line_at(text, odd.start())} holds a character that is not text (U+{ord(odd[0]):04X}). "
            "Save the file as plain text or CSV, in UTF-8."
        )
    if not text.strip():
        raise InputError("The input is empty: there are no values or nodes in it.")
    return text, notes


def as_typed(data: str | bytes, most: int | None = limits.CHARACTERS) -> tuple[str, tuple[str, ...]]:
    """A text that is itself the data. Only a byte-order mark and a last line end are taken off."""
    limits.check_bytes(len(data))
    text, notes = (data, ()) if isinstance(data, str) else _from_bytes(data)
    text = text.removeprefix("\ufeff").replace("\r\n", "\n").removesuffix("\n")
    if not text:
        raise InputError("The input is empty: there are no characters in it.")
    if odd := re.search("[\ud800-\udfff]", text):
        raise InputError(f"Character {odd.start() + 1:,} is not text (U+{ord(odd[0]):04X}). Use UTF-8.")
    limits.check(len(text), "characters", most or limits.FILE_BYTES)
    return text, notes


def _from_bytes(data: bytes) -> tuple[str, tuple[str, ...]]:
    if data.startswith(b"PK\x03\x04"):
        from rmqviz.inputs.workbook import read_workbook

        return read_workbook(data)
    if data.startswith((b"\xd0\xcf\x11\xe0", b"\x1f\x8b")):
        raise InputError("This is an old or locked workbook, or an archive. Save it as .xlsx or CSV, or unpack it.")
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    head = data[:4096].rstrip(b"\x00")
    if encoding is None and head.count(0) * 4 > len(head):
        encoding = "utf-16-be" if head[::2].count(0) > head[1::2].count(0) else "utf-16-le"
    try:
        return data.decode(encoding or "utf-8"), ()
    except UnicodeDecodeError as error:
        try:
            if encoding is None:
                return data.decode("cp1252"), ("The file is not UTF-8, so it was read as Windows-1252.",)
        except UnicodeDecodeError:
            pass
        raise InputError(
            f"Byte {error.start + 1:,} is not valid {(encoding or 'utf-8').upper()}. Save the file as UTF-8."
        ) from None


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def refuse_too_long(text: str, what: str, flat: bool) -> None:
    """Refuses, in one quick pass, text that must hold too many elements: by its lines, or by the words of one line.

    A `flat` text is one list however it is wrapped. An element takes at most two words, as in `1,5` or an edge.
    """
    if len(text) <= limits.ELEMENTS:
        return
    characters = np.frombuffer(text.encode(), np.uint8)
    in_word = ~np.isin(np.arange(256), list(b" \t\n,;"))[characters]
    begins, breaks = in_word[1:] & ~in_word[:-1], characters[1:] == ord("\n")
    events = breaks[begins | breaks]  # False for a word, True for the end of a line
    ends = np.flatnonzero(np.append(events, True))
    words_in_line = np.diff(ends, prepend=-1) - 1
    longest, used = int(words_in_line.sum() if flat else words_in_line.max()), np.count_nonzero(words_in_line)
    limits.check(max(longest // 2, 0 if flat else int(used)) - _ROOM_FOR_HEADINGS, what)


def lines(text: str) -> Lines:
    """The lines that hold anything."""
    texts = text.split("\n")
    return Lines(range(1, len(texts) + 1), texts).holding_more_than(None)


def with_cells_whole(text: str) -> str:
    """A spreadsheet quotes a cell that has line breaks in it. They become spaces; later lines keep their numbers."""
    if '"' not in text:
        return text

    def joined(row: re.Match[str]) -> str:
        breaks = row[0].count("\n")
        return "\n" * breaks + row[0].replace("\n", " ") if breaks else row[0]

    return _SHEET_ROW.sub(joined, text)


def blank(text: str) -> str:
    """Only the line ends, so that what follows keeps its line numbers."""
    return "\n" * text.count("\n")


def has_quotes(text: str) -> bool:
    return '"' in text or "'" in text or "“" in text or "‘" in text


def unquote(word: str) -> str:
    word = word.strip()
    if word[:1] in "\"'“‘" and re.fullmatch(QUOTED, word):
        return re.sub(r"""\\(["'\\])""", r"\1", word[1:-1])
    return word


def quote(label: str) -> str:
    """The label as it must be typed to be read back whole."""
    if re.fullmatch(r"[\w.+−-]+", label):
        return label
    return '"' + label.replace("\\", "\\\\").replace('"', '\\"') + '"'


def words(text: str, separators: str = ",") -> list[str]:
    """Labels apart by spaces or separators; quotes hold one together."""
    if has_quotes(text):
        return list(map(unquote, re.findall(rf"{QUOTED}(?![^\s{separators}])|[^\s{separators}]+", text)))
    for separator in separators:
        text = text.replace(separator, " ")
    return text.split()
