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
LIT = {"first": "first", "second": "second", "third": "middle", "active": "current", "answer": "answer"}


def _theme(paper: str, ink: str, note: str, edge: str, rim: str, faint: str, cell: str, hues: list[str]) -> Theme:
    first, second, third, active, answer = (pair.split() for pair in hues)
    return Theme(
        paper,
        {
            "plain": Style(cell, rim, ink, ink),
            "node": Style(cell, edge, ink, edge),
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
        },
    )


THEMES = {
    "light": _theme(
        *("#ffffff", "#1a2130", "#535e70", "#7a8497", "#bcc4d2", "#dde1e9", "#f1f3f8"),
        ["#d3e8f7 #0066a2", "#ffe3c7 #a84b00", "#eedff3 #824596", "#fff1b8 #735a00", "#cdeee0 #006b47"],
    ),
    "dark": _theme(
        *("#11151d", "#f0f3f8", "#b4bdcc", "#7f8aa0", "#4b5568", "#2f3746", "#222937"),
        ["#123b59 #6cbcf5", "#54300f #ffab5e", "#422a4f #d7a2ea", "#473c0d #f0d264", "#0f4532 #55d9a4"],
    ),
}
