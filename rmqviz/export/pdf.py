"""A deck as a PDF: vector pages with real text, and chapters as bookmarks."""

from typing import BinaryIO

from rmqviz.export import svg, typeset
from rmqviz.export.slides import Job


def write_pdf(job: Job, file: BinaryIO) -> None:
    pages = [(svg.drawing(slide.shapes.values(), job.theme), slide.opens) for slide in job.slides(with_title=True)]
    file.write(typeset.pdf(pages, job.title))
