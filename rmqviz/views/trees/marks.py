"""Marks on a drawn tree: words beside nodes."""

from collections.abc import Sequence

from rmqviz.scene.metrics import width
from rmqviz.scene.shapes import ALIGNMENT, BOTTOM, RIGHT, TOP, Area, Box, Hot, Line, Picture, Text


def node(x: float, y: float, w: float, h: float, text: str, size: int, hot: Hot) -> Box:
    return Box(x - w / 2, y - h / 2, w, h, "node", text, size, radius=h / 2, hot=hot)


def extent(shape: Box | Text) -> Area:
    if isinstance(shape, Box):
        return Area(*shape[:4])
    w = width(shape.text, shape.size, shape.bold)
    x = shape.x - w * ALIGNMENT[shape.align]
    return Area(x, shape.y - shape.size * 0.6, w, shape.size * 1.2)


def tag(picture: Picture, key: str, text: str, role: str, right_edge: float = 884, size: int = 18) -> None:
    """Light a node, and write a word on the side of it that is most free. In a crowd the word is left out."""
    picture.light(key, role)
    if key not in picture:
        return
    box, word, sides = picture.box(key), Text(0, 0, text, size, role, bold=True), (8, min(right_edge, RIGHT))
    x, y = box.centre
    dx, dy = box.w / 2 + width(text, size, True) / 2 + 8, box.h / 2 + size * 2 / 3
    around = ((-dx, 0), (dx, 0), (8 - dx, 8 - dy), (dx - 8, 8 - dy), (0, dy), (0, -dy), (8 - dx, dy), (dx - 8, dy))
    spots = [(x + a, y + b) for a, b in around]
    if not write(picture, f"tag.{role}", word, spots, sides):
        write(picture, f"tag.{role}", word, spots, sides, over_lines=True)


def write(
    picture: Picture,
    key: str,
    word: Text,
    spots: Sequence[tuple[float, float]],
    sides: tuple[float, float],
    over_lines: bool = False,
) -> bool:
    """Put a word on the first of the spots that is free and between the two sides, if there is one."""
    picture.pop(key, None)
    w, half = width(word.text, word.size, word.bold) + 4, word.size * 0.6
    top, bottom = min(y for _, y in spots) - 60, max(y for _, y in spots) + 30
    near, lines = [], []
    for shape in picture.values():
        if isinstance(shape, Line):
            if not over_lines and shape.role != "guide":
                lines.append(shape.points)
        elif top < shape.y < bottom and shape.text:
            near.append(extent(shape))
    for x, y in spots:
        if (
            sides[0] + w / 2 <= x <= sides[1] - w / 2
            and TOP - 4 <= y <= BOTTOM - 4
            and not any(
                abs(x - o.x - o.w / 2) < (w + o.w) / 2 and abs(y - o.y - o.h / 2) < half + o.h / 2 for o in near
            )
            and not any(_crosses(points, x, y, w) for points in lines)
        ):
            picture[key] = word._replace(x=round(x), y=round(y))
            return True
    return False


def _crosses(points: tuple[float, ...], x: float, y: float, w: float) -> bool:
    if min(points[::2]) > x + w / 2 or max(points[::2]) < x - w / 2:
        return False
    for i in range(0, len(points) - 2, 2):
        x1, y1, x2, y2 = points[i : i + 4]
        apart = min(x1, x2) > x + w / 2 or max(x1, x2) < x - w / 2 or min(y1, y2) > y + 9 or max(y1, y2) < y - 9
        if not apart and abs((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)) <= abs(x2 - x1) * 9 + abs(y2 - y1) * w / 2:
            return True
    return False
