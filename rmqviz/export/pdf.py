"""A deck as a PDF: a page for each slide, or a handout with several to a page."""

from collections.abc import Iterator
from itertools import count, islice
from typing import BinaryIO

from rmqviz.export import svg, typeset
from rmqviz.export.slides import Job
from rmqviz.scene.metrics import fit
from rmqviz.scene.shapes import HEIGHT, WIDTH, Area, Box, Shape, Text
from rmqviz.scene.theme import THEMES

# A4, in the stage's units. Three to a page is as many as leave the smallest text readable.
_SHEET, _TO_A_PAGE, _GAP = Area(0, 0, 1740, 2461), 3, 28


def write_pdf(job: Job, file: BinaryIO) -> None:
    if job.options.handout:
        typeset.pdf(_handout(job), job.title, file, typeset.A4)
        return
    slides = job.slides(with_title=True)
    pages = (typeset.Page(svg.drawing(it.shapes.values(), job.theme), it.opens, it.section) for it in slides)
    typeset.pdf(pages, job.title, file)


def _handout(job: Job) -> Iterator[typeset.Page]:
    slides, left, top = islice(job.slides(with_title=True), 1, None), (_SHEET.w - WIDTH) / 2, 150
    for number in count(1):
        if not (batch := list(islice(slides, _TO_A_PAGE))):
            return
        ys = [top + i * (HEIGHT + _GAP) for i in range(len(batch))]
        margins: list[Shape] = [
            Text(left, top - 44, *fit(job.title, WIDTH - 100, 34), "ink", "start", True),
            Text(left + WIDTH, top - 44, str(number), 28, align="end"),
            *(Box(left - 3, y - 3, WIDTH + 6, HEIGHT + 6, "frame", radius=0) for y in ys),
        ]
        steps = "".join(
            svg.placed(slide.shapes.values(), job.theme, left, y) for slide, y in zip(batch, ys, strict=True)
        )
        opens, section = (next(filter(None, (getattr(it, name) for it in batch)), "") for name in ("opens", "section"))
        yield typeset.Page(svg.drawing(margins, THEMES["light"], area=_SHEET, over=steps), opens, section)
