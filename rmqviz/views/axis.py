"""A long run of cells in a short space: the ones that matter are shown, and the rest are folded into gaps."""

from bisect import bisect_left
from collections.abc import Iterable
from itertools import groupby

from rmqviz.scene.metrics import width

GAP = 26


class Window:
    """Where the visible cells of an axis stand. `gaps` holds the first and last hidden cell of each fold, and its x."""

    def __init__(self, axis: "Axis", cells: list[int]) -> None:
        self.axis, self.cells, self.pitch = axis, cells, axis.pitch
        self.centre: dict[int, float] = {}
        self.gaps: list[tuple[int, int, float]] = []
        x, previous = axis.start, -1
        for i in [*cells, axis.n]:
            if i > previous + 1:
                self.gaps.append((previous + 1, i - 1, x + GAP / 2))
                x += GAP
            elif 0 < i < axis.n and i % axis.group == 0:
                x += axis.group_gap
            if i < axis.n:
                self.centre[i] = x + axis.pitch / 2
                x += axis.pitch
            previous = i
        self.end = x

    def x(self, i: int) -> float:
        if i in self.centre:
            return self.centre[i]
        return next(x for _, last, x in self.gaps if i <= last)

    def left(self, i: int) -> float:
        return self.centre[i] - self.pitch / 2 if i in self.centre else self.x(i) - 3

    def right(self, i: int) -> float:
        return self.centre[i] + self.pitch / 2 if i in self.centre else self.x(i) + 3

    def within(self, first: int, last: int) -> list[int]:
        return self.cells[bisect_left(self.cells, first) : bisect_left(self.cells, last + 1)]

    def groups(self) -> dict[int, tuple[float, float]]:
        """The groups in view, each with its left edge and its width."""
        found = {}
        for number, members in groupby(self.cells, lambda i: i // self.axis.group):
            cells = list(members)
            found[number] = (self.left(cells[0]), self.right(cells[-1]) - self.left(cells[0]))
        return found


class Axis:
    """n cells of one pitch, across or down. With a `group`, cells are shown in whole blocks where those fit."""

    def __init__(self, n: int, start: float, length: float, pitch: float, group: int = 1, group_gap: int = 0) -> None:
        self.n, self.start, self.length, self.pitch = n, start, length, pitch
        self.group, self.group_gap = group, group_gap
        self.whole = n * pitch + (n - 1) // group * group_gap <= length
        self._window = Window(self, list(range(n))) if self.whole else None

    @classmethod
    def fitted(
        cls,
        n: int,
        start: float,
        length: float,
        texts: Iterable[str],
        group: int = 1,
        group_gap: int = 0,
        roomy: int = 46,
    ) -> "Axis":
        """An axis whose cells hold the widest of `texts`: all of them, centred, if they fit; else `roomy` or wider."""
        widest = max(width(text[:60], 1, True) for text in texts)
        between = (n - 1) // group * group_gap
        share = int((length - between) / n)
        if share >= min(max(34, widest * 16 + 12), 180):
            pitch = min(share, max(68, int(widest * 24) + 20))
            spare = int(length - between - n * pitch)
            return cls(n, start + spare // 2, length - spare, pitch, group, group_gap)
        pitch = max(roomy, int(widest * 17) + 14)
        room = int(length - 3 * GAP)  # for four cells, or for two if that would cut short an everyday number
        return cls(n, start, length, min(pitch, max(roomy, room // 4, min(100, room // 2))), group, group_gap)

    def follow(self, *focus: int, ahead: bool = False) -> Window:
        """A window that shows these cells, the first named most surely. It stays put for as long as it can.

        `ahead` says that the focus is moving right, so that is where the spare room goes.
        """
        if self._window is None or any(i not in self._window.centre for i in focus):
            self._window = Window(self, self._choose(list(focus) or [0], ahead))
        return self._window

    def _room(self, cells: list[int]) -> float:
        room, previous = len(cells) * self.pitch, -1
        for i in [*cells, self.n]:
            room += GAP if i > previous + 1 else self.group_gap if 0 < i < self.n and i % self.group == 0 else 0
            previous = i
        return room

    def _choose(self, focus: list[int], ahead: bool) -> list[int]:
        shown: set[int] = set()

        def add(first: int, last: int) -> bool:
            wanted = shown.union(range(max(0, first), min(self.n, last + 1)))
            fits = len(wanted) > len(shown) and self._room(sorted(wanted)) <= self.length
            if fits:
                shown.update(wanted)
            return fits

        for i in focus:
            add(i, i)
        size = self.group if self.group * self.pitch + 2 * GAP <= self.length else 1
        starts = list(dict.fromkeys(i - i % size for i in focus))
        for start in starts:
            add(start, start + size - 1)
        if not all(shown.issuperset(range(start, min(self.n, start + size))) for start in starts):
            size, starts = 1, focus
        for directions in ((1,), (-1,)) if ahead else ((1, -1),):
            fronts = [(start, way * size) for way in directions for start in starts]
            while fronts:
                fronts = [(at + way, way) for at, way in fronts if add(at + way, at + way + size - 1)]
        return sorted(shown)
