"""Marks on a drawn tree: tags beside nodes, a ring round one, and arrows between them."""

from functools import partial
from itertools import chain, tee
from math import hypot

from rmqviz.scene.metrics import width
from rmqviz.scene.shapes import ALIGNMENT, FRONT, LIT_LINES, RIGHT, TOP, Area, Box, Hot, Line, Picture, Text


def node(x: float, y: float, w: float, h: float, text: str, size: int, hot: Hot) -> Box:
    return Box(x - w / 2, y - h / 2, w, h, "node", text, size, radius=h / 2, hot=hot)


def ring(picture: Picture, key: str) -> None:
    box = picture.box(key)
    picture["ring"] = Box(box.x - 5, box.y - 5, box.w + 10, box.h + 10, "ink", radius=box.radius + 5, layer=FRONT)


def extent(shape: Box | Text) -> Area:
    if isinstance(shape, Box):
        return Area(*shape[:4])
    w = width(shape.text, shape.size, shape.bold)
    x = shape.x - w * ALIGNMENT[shape.align]
    return Area(x, shape.y - shape.size * 0.6, w, shape.size * 1.2)


def tag(picture: Picture, key: str, text: str, role: str, right_edge: float = 884) -> None:
    """Light a node, and write a word on the side of it that is most free. In a crowd the word is left out."""
    picture.light(key, role)
    if key not in picture:
        return
    picture.pop(f"tag.{role}", None)
    box, w = picture.box(key), width(text, 18, True) + 4
    x, y = box.centre
    dx, dy = box.w / 2 + w / 2 + 6, box.h / 2 + 12
    near, lines = [], []
    for shape in picture.values():
        if isinstance(shape, Line):
            if shape.role != "guide":
                lines.append(shape.points)
        elif y - 90 < shape.y < y + 90 and shape.text:
            near.append(extent(shape))

    def is_free(x: float, y: float) -> bool:
        if not (8 + w / 2 <= x <= min(right_edge, RIGHT) - w / 2 and y >= TOP - 4):
            return False
        return not any(abs(x - o.x - o.w / 2) < (w + o.w) / 2 and abs(y - o.y - o.h / 2) < 11 + o.h / 2 for o in near)

    sides = ((-dx, 0), (dx, 0), (8 - dx, 8 - dy), (dx - 8, 8 - dy), (0, dy), (0, -dy), (8 - dx, dy), (dx - 8, dy))
    free, fallback = tee((x + a, y + b) for a, b in sides if is_free(x + a, y + b))
    uncrossed = (spot for spot in free if not any(_crosses(points, *spot, w) for points in lines))
    if at := next(chain(uncrossed, fallback), None):
        picture[f"tag.{role}"] = Text(round(at[0]), round(at[1]), text, 18, role, bold=True)


def _crosses(points: tuple[float, ...], x: float, y: float, w: float) -> bool:
    for i in range(0, len(points) - 2, 2):
        x1, y1, x2, y2 = points[i : i + 4]
        apart = min(x1, x2) > x + w / 2 or max(x1, x2) < x - w / 2 or min(y1, y2) > y + 9 or max(y1, y2) < y - 9
        if not apart and abs((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)) <= abs(x2 - x1) * 9 + abs(y2 - y1) * w / 2:
            return True
    return False


def _clear(box: Box, x: float, y: float) -> bool:
    """Whether a point is outside a node."""
    cx, cy = box.centre
    return hypot(max(0, abs(x - cx) - (box.w - box.h) / 2), y - cy) > box.h / 2 + 2


def arrow(picture: Picture, key: str, source: str, target: str, role: str, bend: float) -> None:
    """An arc from one box up to another. It bows to the right if `bend` is positive, and to the left if not.

    It bows further if that takes it round the nodes in its way.
    """
    if source == target or source not in picture or target not in picture:
        return
    a, b = picture.box(source), picture.box(target)
    (x1, y1), (x2, y2) = a.centre, b.centre
    length = hypot(x2 - x1, y2 - y1)
    others = [
        box
        for name in picture.named("node:")
        if abs((box := picture.box(name)).y - (a.y + b.y) / 2) < abs(a.y - b.y) / 2 and abs(box.x - a.x) < length + 200
    ]

    def curved(bow: float, t: float) -> tuple[float, float]:
        out = 2 * t * (1 - t) * bow * bend * min(120, 48 + length / 5) / length
        return x1 + t * (x2 - x1) - (y2 - y1) * out, y1 + t * (y2 - y1) + (x2 - x1) * out

    def is_free(bow: float) -> bool:
        return all(_clear(box, *curved(bow, i / 8)) for i in range(2, 7) for box in others)

    at = partial(curved, next(filter(is_free, (1, 1.6, 2.2)), 1))

    def rim(box: Box, inside: float) -> float:
        outside = 0.5
        for _ in range(7):
            t = (inside + outside) / 2
            inside, outside = (inside, t) if _clear(box, *at(t)) else (t, outside)
        return outside

    start, end = rim(a, 0), rim(b, 1)
    (tx, ty), (px, py) = at(end), at(end - 12 / (length + 60))
    reach = hypot(tx - px, ty - py)
    ux, uy = (tx - px) / reach, (ty - py) / reach
    end -= 8 / (length + 60)
    curve = [round(c, 1) for i in range(11) for c in at(start + (end - start) * i / 10)]
    head = (tx, ty, tx - 14 * ux - 7 * uy, ty - 14 * uy + 7 * ux, tx - 14 * ux + 7 * uy, ty - 14 * uy - 7 * ux)
    picture[f"arc.{key}"] = Line(tuple(curve), role, LIT_LINES)
    picture[f"head.{key}"] = Line(tuple(round(c, 1) for c in head), role, FRONT, filled=True)
