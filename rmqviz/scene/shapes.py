"""The three shapes that everything is drawn with. A shape keeps its key from step to step, and so it can move."""

from typing import TYPE_CHECKING, Any, NamedTuple, Self

from msgspec import Struct

WIDTH, HEIGHT = 1280, 720
LEFT, RIGHT, TOP, BOTTOM = 48, 1232, 84, 612
SMALLEST_TEXT = 16
# A text's y is its middle. Its baseline lies this share of its size lower.
BASELINE = 0.33
# How much of a text lies to the left of its x.
ALIGNMENT = {"start": 0, "middle": 0.5, "end": 1}

BACK, LINES, LIT_LINES, BOXES, FRONT = range(5)


def tenths(x: float) -> float:
    """A coordinate, as finely as it is drawn. `round(x, 1)` goes through decimal text, and takes thrice as long."""
    return round(10 * x) / 10


class Area(NamedTuple):
    x: float
    y: float
    w: float
    h: float


class _Record(Struct, frozen=True, array_like=True, cache_hash=True, gc=False):
    """As a named tuple, but made, copied and hashed several times faster. A lesson makes hundreds of thousands."""

    if TYPE_CHECKING:

        def _replace(self, **fields: Any) -> Self: ...

    else:
        _replace = Struct.__replace__


class Hot(_Record, frozen=True):
    """What a box does under the pointer.

    It stands `at` a place on a named `track`. Hovering shows the `tip` and lights the boxes at low..high on that
    track. `pick` is the position or node that it stands for in a query by mouse.
    """

    tip: str
    track: str = ""
    at: int = -1
    low: int = -1
    high: int = -1
    pick: int = -1


class Box(_Record, frozen=True, tag=True):
    x: float
    y: float
    w: float
    h: float
    role: str = "plain"
    text: str = ""
    size: int = 24
    radius: float = 6
    layer: int = BOXES
    hot: Hot | None = None

    @property
    def area(self) -> Area:
        return Area(self.x, self.y, self.w, self.h)

    @property
    def centre(self) -> tuple[float, float]:
        return self.x + self.w / 2, self.y + self.h / 2


class Text(_Record, frozen=True, tag=True):
    x: float
    y: float
    text: str
    size: int = 18
    role: str = "note"
    align: str = "middle"
    bold: bool = False
    layer: int = FRONT


class Line(_Record, frozen=True, tag=True):
    """A run of points x0, y0, x1, y1, …, or with `filled` a polygon."""

    points: tuple[float, ...]
    role: str = "edge"
    layer: int = LINES
    dotted: bool = False
    filled: bool = False


Shape = Box | Text | Line


class Picture(dict[str, Shape]):
    def box(self, key: str) -> Box:
        shape = self[key]
        assert isinstance(shape, Box)
        return shape

    def light(self, key: str, role: str) -> None:
        """Give a shape another role, unless it is folded away."""
        shape = self.get(key)
        if isinstance(shape, Line):
            self[key] = shape._replace(role=role, layer=LIT_LINES)
        elif shape is not None:
            self[key] = shape._replace(role=role)

    def stacked(self) -> "Picture":
        """In the order of drawing, from the back."""
        return Picture(sorted(self.items(), key=lambda item: item[1].layer))

    def named(self, prefix: str) -> list[str]:
        return [key for key in self if prefix in key and key.startswith(prefix)]
