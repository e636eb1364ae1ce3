"""A lecture's sections, one under another."""

from collections.abc import Sequence

from rmqviz.scene.metrics import fit, width
from rmqviz.scene.shapes import BACK, BOTTOM, LEFT, RIGHT, TOP, Box, Line, Picture, Text

MOST_ROWS = 8


def agenda(rows: Sequence[tuple[str, str, str]], now: int | None = None) -> Picture:
    """Each row is a name, a sentence and perhaps a cost. Of many rows only the names are shown, in columns."""
    columns = -(-len(rows) // MOST_ROWS)
    down = -(-len(rows) // columns)
    pitch, w = min(104, (BOTTOM - TOP - 12) // down), (RIGHT - LEFT) // columns
    top, size = TOP + 4 + (BOTTOM - TOP - 12 - pitch * down) // 2, 30 if pitch > 80 else 26
    names = min(380, round(max(width(name, size, True) for name, _, _ in rows))) if columns == 1 else w - 90
    room = w - 110 - names - max(width(cost, 24, True) + 30 * bool(cost) for _, _, cost in rows)
    small = min(fit(sentence, room, size - 4, False)[1] for _, sentence, _ in rows)
    picture = Picture()
    for i, (name, sentence, cost) in enumerate(rows):
        x, y = LEFT + w * (i // down), top + pitch * (i % down) + pitch // 2
        role = "node" if now is None else "active" if i == now else "muted"
        ink = "note" if role == "muted" else "ink"
        if i % down:
            picture[f"row.line:{i}"] = Line((x + 36, y - pitch + 22, x + 36, y - 22), "frame")
        picture[f"row.number:{i}"] = Box(x + 14, y - 22, 44, 44, role, str(i + 1), 24, 22)
        picture[f"row.name:{i}"] = Text(x + 76, y, *fit(name, names + 1, size), ink, "start", True)
        if columns == 1:
            picture[f"row.sentence:{i}"] = Text(x + 106 + names, y, *fit(sentence, room, small, False), ink, "start")
            picture[f"row.cost:{i}"] = Text(RIGHT - 8, y, cost, 24, "answer", "end", True)
        if i == now:
            picture["row.now"] = Box(x, y - pitch // 2 + 4, w, pitch - 8, "band", radius=12, layer=BACK)
    return picture
