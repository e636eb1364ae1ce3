"""A small picture of a range and its two covering blocks, which can be read whole on a phone."""

from rmqviz.scene.shapes import Area, Picture
from rmqviz.structures.sparse_table import Cover
from rmqviz.views.arrays.bars import Bars
from rmqviz.views.series import Series

FRAME = Area(0, 0, 600, 270)


class Showcase:
    def __init__(self, series: Series) -> None:
        self.bars = Bars(series, Area(12, 4, FRAME.w - 24, 150))

    def covered(self, found: Cover) -> Picture:
        picture, bars, size = self.bars.draw(), self.bars, 2**found.k
        for key in picture.named("name."):
            del picture[key]
        bars.mark(picture, found.l, found.r)
        for lane, (start, role) in enumerate(((found.l, "first"), (found.second, "second"))):
            bars.span(picture, role, (start, start + size - 1), lane, role, f"a stored block of {size}", str(size))
        bars.light(picture, found.answer, "answer")
        return picture
