"""SVG pages into PDF and PNG, by Typst. Users' text reaches it only as data."""

import json
from collections.abc import Sequence

import typst

from rmqviz.export import fonts
from rmqviz.scene.shapes import WIDTH

SLIDE = (960, 540)
A4 = (595.28, 841.89)

_DOCUMENT = b"""
#let job = json(bytes(sys.inputs.job))
#set document(title: job.title, date: none)
#set page(width: job.size.at(0) * 1pt, height: job.size.at(1) * 1pt, margin: 0pt)
#show heading: none
#for (svg, bookmark) in job.pages {
  page({
    if bookmark != "" { heading(bookmark) }
    place(top + left, image(bytes(svg), format: "svg", width: 100%))
  })
}
"""


def _compile(
    pages: Sequence[tuple[str, str]], title: str, size: tuple[float, float], kind: str, ppi: float | None
) -> object:
    job = json.dumps({"title": title, "size": size, "pages": pages}, ensure_ascii=False)
    book = fonts.book(bool(fonts.foreign(set(job))))
    return typst.compile(_DOCUMENT, font_paths=book, sys_inputs={("job"): job}, format=kind, ppi=ppi)  # type: ignore[call-overload]


def pdf(pages: Sequence[tuple[str, str]], title: str, size: tuple[float, float] = SLIDE) -> bytes:
    """Each page is its SVG, and its bookmark or ""."""
    made = _compile(pages, title, size, "pdf", None)
    assert isinstance(made, bytes)
    return made


def png(slide: str, pixels: int = WIDTH * 3 // 2) -> bytes:
    made = _compile([(slide, "")], "", SLIDE, "png", 72 * pixels / SLIDE[0])
    assert isinstance(made, bytes)
    return made
