"""The stack that builds a Cartesian tree."""

from rmqviz.scene.metrics import fit
from rmqviz.scene.shapes import Area, Box, Hot, Line, Picture, Text
from rmqviz.views.series import Series


def draw_stack(picture: Picture, series: Series, area: Area, stack: list[int], popped: list[int], deepest: int) -> None:
    """The stack, and beside it what was just popped. Items keep their keys, so a pop slides one across."""
    w, bottom = area.w / 2 - 10, area.y + area.h
    pitch = max(28, min(42, int((area.h - 30) / deepest)))
    room = int((area.h - 30) / pitch)
    picture["stack"] = Line((area.x, area.y + 26, area.x, bottom, area.x + w, bottom, area.x + w, area.y + 26))
    for name, x, items, role in (("Stack", area.x, stack, "plain"), ("Popped", area.x + w + 20, popped, "muted")):
        if items or name == "Stack":
            picture[f"stack.{name}"] = Text(x + w / 2, area.y + 10, name, 18, "ink", bold=True)
        hidden = len(items) - room + 1 if len(items) > room else 0
        if hidden:
            picture[f"stack.{name}.more"] = Text(x + w / 2, bottom - pitch / 2 - 2, f"{hidden:,} more", 16)
        for slot, i in enumerate(items[hidden:], 1 + bool(hidden)):
            text, size = fit(series.fact(i), w - 20, min(20, pitch - 10))
            hot = Hot(series.fact(i), "A", -1, i, i)
            picture[f"item:{i}"] = Box(x + 6, bottom - 1 - pitch * slot, w - 12, pitch - 5, role, text, size, hot=hot)
