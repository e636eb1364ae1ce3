"""An array with its indexes above it, and lanes for spans below."""

from functools import lru_cache

from rmqviz.scene.shapes import Picture
from rmqviz.views import rows
from rmqviz.views.axis import Axis, Window
from rmqviz.views.series import Series


class ArrayView:
    """The cells' top edge is at y. `window` is where the cells stood in the picture last drawn."""

    def __init__(self, series: Series, axis: Axis, y: float, height: float = 50, lane: float = 30) -> None:
        self.series, self.axis, self.y, self.height, self.lane_height = series, axis, y, height, lane
        self.top = y  # of the highest row of cells
        self.bracket_y = y - 42
        self.row = series.row(axis.pitch, height)
        self.window = axis.follow()
        self._labels = lru_cache(1)(self.labels)

    def draw(self, *focus: int, ahead: bool = False, filled: int | None = None) -> Picture:
        self.window = window = self.axis.follow(*focus, ahead=ahead)
        picture = Picture(self._labels(window))
        self.row.draw(picture, window, self.y, self.height, filled)
        return picture

    def labels(self, window: Window) -> Picture:
        """What changes only when the window does."""
        picture, name = Picture(), self.series.name
        rows.name(picture, name, window, self.y + self.height / 2, name)
        rows.indexes(picture, name, window, self.y - 13, self.series.say.at)
        rows.overview(picture, name, window, self.y - 31)
        return picture

    def labels_below(self, window: Window) -> Picture:
        """For an array that has a tree above it."""
        picture, name = Picture(), self.series.name
        rows.name(picture, name, window, self.y + self.height / 2, name)
        rows.indexes(picture, name, window, self.y + self.height + 15, self.series.say.at)
        rows.overview(picture, name, window, self.y + self.height + 29)
        return picture

    def lane(self, number: int) -> float:
        return self.y + self.height + 8 + number * (self.lane_height + 5)

    def span(self, picture: Picture, key: str, first: int, last: int, lane: int, role: str, *labels: str) -> None:
        rows.span(picture, key, self.window, (first, last), self.lane(lane), self.lane_height, role, *labels)

    def found(
        self, picture: Picture, key: str, what: str, ends: tuple[int, int], at: int, lane: int, role: str
    ) -> None:
        """A span that says where its best value is, and that value's cell in the same colour."""
        say = self.series.say
        where = f"{say.short} at {say.at(at)}"
        labels = (
            f"{what} {say.span(*ends)}: {where}",
            f"{say.span(*ends)}: {where}",
            where,
            f"at {say.at(at)}",
            say.at(at),
        )
        self.span(picture, key, *ends, lane, role, *labels)
        picture.light(self.series.key(at), role)

    def dim(self, picture: Picture, l: int, r: int) -> None:
        rows.dim_outside(picture, self.series.name, self.window, l, r)

    def mark(self, picture: Picture, l: int, r: int, remark: str = "") -> None:
        """Put a query's bracket over l..r, and dim the rest."""
        self.dim(picture, l, r)
        rows.bracket(picture, self.window, l, r, self.bracket_y, self.series.say.call(l, r) + remark)
