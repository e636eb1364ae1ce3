"""A deck as a PDF: vector pages with real text, and chapters as bookmarks."""

from typing import BinaryIO

from rmqviz.export import svg, typeset
from rmqviz.export.slides import Job


def write_pdf(job: Job, file: BinaryIO) -> None:
    slides = job.slides(with_title=True)
    typeset.pdf((typeset.Page(svg.drawing(it.shapes.values(), job.theme), it.opens) for it in slides), job.title, file)
