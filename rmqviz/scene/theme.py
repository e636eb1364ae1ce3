"""What each role looks like. A role differs from the others in weight or dash as well as in colour."""

from typing import NamedTuple


class Style(NamedTuple):
    """A box has a `fill`, a `stroke` and `ink` for its text. Lines and free text are drawn in the `accent`."""

    fill: str
    stroke: str
    ink: str
    accent: str
    width: float = 1.5
    line_width: float = 2
    dash: tuple[float, ...] = ()
    bold: bool = False


class Theme(NamedTuple):
    paper: str
    roles: dict[str, Style]


DOTS = (1.0, 6.0)
# The roles that draw the eye, and how a screen reader says them.
LIT = {
    "first": "first",
    "second": "second",
    "third": "middle",
    "active": "current",
    "answer": "answer",
    "wrong": "wrong",
}
# As captions name them, in either theme.
COLOURS = {
    "first": "blue",
    "second": "orange",
    "third": "purple",
    "active": "yellow",
    "wrong": "red",
    "answer": "green",
}


def _theme(greys: str, hues: list[str]) -> Theme:
    paper, ink, note, edge, bar, rim, faint, cell, wash = greys.split()
    first, second, third, active, answer, wrong, level = (pair.split() for pair in hues)
    return Theme(
        paper,
        {
            "plain": Style(cell, rim, ink, ink),
            "node": Style(cell, edge, ink, edge),
            "bar": Style(bar, "none", ink, bar),
            "faded": Style(faint, "none", note, faint),
            "wash": Style(wash, "none", note, wash),
            "level": Style(level[0], "none", level[1], level[1]),
            "leader": Style("none", edge, note, edge, 1, 1),
            "muted": Style(paper, faint, note, rim),
            "empty": Style(paper, rim, note, rim, 1.2, dash=(3, 4)),
            "blank": Style(paper, edge, first[1], edge, 1.2, bold=True),
            "frame": Style("none", rim, ink, faint, line_width=1.5),
            "band": Style(cell, "none", note, note),
            "edge": Style(edge, "none", ink, edge),
            "guide": Style(faint, "none", note, rim, line_width=1.2, dash=(2, 6)),
            "note": Style("none", "none", note, note),
            "ink": Style("none", ink, ink, ink, 3, 2.5, bold=True),
            "glow": Style(active[0], "none", ink, active[1]),
            "first": Style(first[0], first[1], ink, first[1], 3, 4.5, bold=True),
            "second": Style(second[0], second[1], ink, second[1], 3, 4.5, (7, 6), True),
            "third": Style(third[0], third[1], ink, third[1], 3, 4.5, (1, 6), True),
            "active": Style(active[0], active[1], ink, active[1], 2.2, 3.5, bold=True),
            "answer": Style(answer[0], answer[1], ink, answer[1], 4.5, 6, bold=True),
            "wrong": Style(wrong[0], wrong[1], ink, wrong[1], 3, 4.5, (3, 5), True),
        },
    )


THEMES = {
    "light": _theme(
        "#ffffff #1a2130 #535e70 #7a8497 #b9c2d3 #bcc4d2 #e4e7ee #f1f3f8 #f5f7fc",
        [
            "#d3e8f7 #0066a2",
            "#ffe3c7 #a84b00",
            "#eedff3 #824596",
            "#fff1b8 #735a00",
            "#cdeee0 #006b47",
            "#fde0e3 #b3213a",
            "#e3f4f6 #0a6672",
        ],
    ),
    "dark": _theme(
        "#11151d #f0f3f8 #b4bdcc #7f8aa0 #566178 #4b5568 #293040 #222937 #1a202b",
        [
            "#123b59 #6cbcf5",
            "#54300f #ffab5e",
            "#422a4f #d7a2ea",
            "#473c0d #f0d264",
            "#0f4532 #55d9a4",
            "#571c27 #ff8f9f",
            "#12303a #74d3df",
        ],
    ),
}
