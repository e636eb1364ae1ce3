"""Two blocks of an array that rise and fall in the same places."""

from itertools import pairwise

from rmqviz.scene.shapes import BOTTOM, TOP, Area, Line, Picture, Text
from rmqviz.views.bars import Bars
from rmqviz.views.series import Series
from rmqviz.views.strip import ACROSS, LANE, MARGIN, RULER


def lookalikes(series: Series, blocks: list[tuple[range, int]], label: str) -> Picture:
    """Each block comes with the position of its best value. Its shape is drawn above it, and its offset below."""
    bars = Bars(series, Area(MARGIN, TOP + 150, ACROSS, BOTTOM - TOP - 150 - RULER - 2 * LANE))
    picture = bars.draw()
    bars.dim(picture, 0, -1)
    for lane, ((block, best), role) in enumerate(zip(blocks, ("first", "second"), strict=True)):
        picture.update({series.key(i): bars.bar(i) for i in block})
        offset = f"{series.say.short} at +{best - block.start}"
        bars.span(picture, role, (block[0], block[-1]), lane, role, offset, beside="either")
        bars.light(picture, best, role)
        bars.wash(picture, role, block[0], block[-1])
        ys = [0]
        for a, b in pairwise(block):
            rises = bars.tip(b)[1] < bars.tip(a)[1] or (series.tied(a, b) and not series.say.maximum)
            ys.append(ys[-1] + (-1 if rises else 1))
        middle = (max(ys) + min(ys)) / 2
        points = (c for i, y in zip(block, ys, strict=True) for c in (bars.x(i), TOP + 76 + 52 * (y - middle)))
        picture[f"shape.{role}"] = Line(tuple(points), role)
    picture["name.shape"] = Text(round(bars.start - 14), TOP + 76, label, 16, align="end")
    return picture
