"""Shapes with roles as plain outlines and labels with colours, which is all that a file format needs to know."""

from typing import NamedTuple

from rmqviz.scene.shapes import BASELINE, Box, Line, Shape
from rmqviz.scene.theme import DOTS, Theme


class Pen(NamedTuple):
    """A colour may be "none"."""

    fill: str
    stroke: str
    width: float = 0
    dash: tuple[float, ...] = ()


class Label(NamedTuple):
    """y is the middle of the text."""

    x: float
    y: float
    text: str
    size: int
    colour: str
    align: str
    bold: bool

    @property
    def baseline(self) -> float:
        return self.y + BASELINE * self.size


class Painted(NamedTuple):
    """A box or a line has a pen. A text, and a box with text in it, has a label."""

    shape: Shape
    pen: Pen | None
    label: Label | None


def paint(shape: Shape, theme: Theme) -> Painted:
    style = theme.roles[shape.role]
    if isinstance(shape, Box):
        label = Label(*shape.centre, shape.text, shape.size, style.ink, "middle", style.bold)
        return Painted(shape, Pen(style.fill, style.stroke, style.width, style.dash), label if shape.text else None)
    if isinstance(shape, Line):
        if shape.filled:
            return Painted(shape, Pen(style.accent, "none"), None)
        width, dash = (max(3, style.line_width), DOTS) if shape.dotted else (style.line_width, style.dash)
        return Painted(shape, Pen("none", style.accent, width, dash), None)
    label = Label(shape.x, shape.y, shape.text, shape.size, style.accent, shape.align, shape.bold)
    return Painted(shape, None, label if shape.text else None)
