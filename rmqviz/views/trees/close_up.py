"""A tree for an argument about climbing, with a few facts beside it."""

from collections.abc import Sequence
from itertools import chain, pairwise

from rmqviz.model.tree import Tree
from rmqviz.scene.metrics import fit, width
from rmqviz.scene.shapes import BACK, BOTTOM, LEFT, RIGHT, TOP, Area, Box, Hot, Picture, Text
from rmqviz.structures.binary_lifting import Lift, Trial
from rmqviz.structures.sqrt_lca import SectionQuery, SqrtLca
from rmqviz.views.charts.chart import Tally, race
from rmqviz.views.trees import marks
from rmqviz.views.trees.jumps import ROLES, Pair
from rmqviz.views.trees.lifting import doubled, fanned, up
from rmqviz.views.trees.sections import bands
from rmqviz.views.trees.tall_tree import TallTree

_TREE = Area(LEFT, TOP + 4, 780, BOTTOM - TOP - 4)
_SIDE = 864
_ROW = 64

Fact = tuple[str, int, str]  # some words, the node that they come to, and its role


class CloseUp:
    def __init__(self, tree: Tree) -> None:
        self.tree = TallTree(tree, (_TREE,))

    def path(self, node: int, top: int = -1, most: int = -1) -> list[int]:
        """A node and its ancestors, up to `top`, for at `most` so many levels, or else to the root."""
        found, parent = [node], self.tree.tree.parent
        while found[-1] != top and len(found) - 1 != most and parent[found[-1]] >= 0:
            found.append(int(parent[found[-1]]))
        return found

    def _named(self, node: int, x: float, y: float, role: str, h: int = 44, widest: int = 170) -> Box:
        text, size = fit(self.tree.tree.labels[node], widest - 20, h // 2 + 1)
        w = h if width(text, size, True) <= h - 7 else 2 * int(width(text, size, True) / 2) + 22
        return marks.node(x, y, w, h, text, size, Hot(f"Node {self.tree.name(node)}"))._replace(role=role)

    def _facts(self, picture: Picture, facts: Sequence[Fact], verdict: str = "", role: str = "ink") -> Picture:
        y = (TOP + BOTTOM - _ROW * (len(facts) - 1 + bool(verdict))) // 2
        for row, (words, node, lit) in enumerate(facts):
            picture[f"fact:{row}"] = Text(_SIDE + 184, y, *fit(words, 200, 24, False), "ink", "end")
            box = self._named(node, 0, y, lit)
            picture[f"fact.node:{row}"] = box._replace(x=_SIDE + 196)
            y += _ROW
        if verdict:
            picture["verdict"] = Text(_SIDE + 184, y, *fit(verdict, RIGHT - _SIDE, 24), role, bold=True)
        return picture

    def _by_level(self, picture: Picture, column: int, x: float, nodes: dict[int, str]) -> None:
        """These nodes again, each in its role, in a column beside their levels."""
        h = int(self.tree.row // 2) * 2 - 8 if self.tree.row < 50 else 42
        for node, role in nodes.items():
            level = self.tree.level(node)
            picture[f"column{column}:{level}"] = self._named(node, x, self.tree.ys[level], role, h, 132)

    def _beside(self, picture: Picture, level: int, text: str, role: str, x: float = _SIDE) -> None:
        y = self.tree.ys[level]
        picture[f"beside:{level}"] = Text(x, y, *fit(text, RIGHT - x, 22), role, "start", True)

    def _race(self, picture: Picture, *tallies: Tally) -> Picture:
        picture.update(race("Reads for this query", tallies, Area(_SIDE, 280, RIGHT - _SIDE, 140)))
        return picture


class Ancestry(CloseUp):
    """The problem itself, on a tree that is all in view."""

    def levels(self) -> Picture:
        tree, picture = self.tree.tree, self.tree.draw()
        deepest = int(tree.level.argmax())
        self.tree.light_path(picture, deepest, tree.root, "active")
        self.tree.light(picture, tree.root, "active")
        self._beside(picture, 0, "the root", "active")
        self._beside(picture, 1, "1 edge below the root", "level")
        self._beside(picture, 2, "2 edges below the root", "level")
        self._beside(picture, tree.height, f"the last level: height h = {tree.height}", "level")
        return picture

    def ancestors(self, u: int) -> Picture:
        picture = self.tree.draw()
        self.tree.light_path(picture, u, self.tree.tree.root, "first", nodes=True)
        self.tree.tag(picture, u, "u", "first")
        self._by_level(picture, 0, _SIDE + 66, dict.fromkeys(self.path(u), "first"))
        return picture

    def pair(self, u: int, v: int) -> Picture:
        picture = self.tree.draw()
        self.tree.tag_pair(picture, u, v)
        return picture

    def meeting(self, u: int, v: int, lca: int) -> Picture:
        """Both lists of ancestors, and where they come together."""
        picture, common = self.tree.draw(), self.path(lca)
        self.tree.light_path(picture, lca, self.tree.tree.root, "third", nodes=True)
        for column, (node, role) in enumerate(zip((u, v), ROLES, strict=True)):
            self.tree.light_path(picture, node, lca, role, nodes=True)
            roles = {**dict.fromkeys(self.path(node), role), **dict.fromkeys(common, "third"), lca: "answer"}
            self._by_level(picture, column, _SIDE + 66 + 140 * column, roles)
        self.tree.show_answer(picture, u, v, lca)
        for node in common:
            words = ("lowest", "answer") if node == lca else ("common", "third")
            self._beside(picture, self.tree.level(node), *words, x=_SIDE + 282)
        return picture


class Sections(CloseUp):
    def __init__(self, lca: SqrtLca) -> None:
        super().__init__(lca.tree)
        self.lca = lca

    def _draw(self, *focus: int) -> Picture:
        return bands(self.tree.draw(*focus), self.tree, self.lca.size)

    def _jump(self, node: int) -> int:
        return int(self.lca.P[node])

    def _jumps_of(self, pair: Pair) -> list[Fact]:
        return [(f"P[{word}] =", self._jump(v), role) for word, v, role in zip("uv", pair, ROLES, strict=True)]

    def _tint(self, picture: Picture, node: int) -> None:
        picture.light(f"section:{self.tree.level(node) // self.lca.size}", "glow")

    def _arcs(self, picture: Picture, pair: Pair, taken: int = -1, role: str = "") -> None:
        for side, way in enumerate(self.tree.outer_sides(*pair)):
            ends, lit = (pair[side], self._jump(pair[side])), (role or ROLES[side]) if side == taken else ROLES[side]
            self.tree.jump(picture, ROLES[side], ends, lit, way, side == taken)

    def climbed(self, pair: Pair, lca: int, reads: int) -> Picture:
        """Plain climbing, with no sections yet."""
        picture = self.tree.draw(*pair, lca)
        for node, role in zip(pair, ROLES, strict=True):
            self.tree.light_path(picture, node, lca, role, nodes=True)
        self.tree.show_answer(picture, *pair, lca)
        return self._race(picture, Tally("plain climbing", reads, "bar"))

    def stops(self, node: int) -> Picture:
        """The last levels of the sections, and a node's way up from stop to stop."""
        stops, size = self.lca.stops(node)[: 20 if self.tree.whole else 5], self.lca.size
        picture = self._draw(*stops)
        for other in self.tree.parents:
            if self.tree.level(other) % size == size - 1 or other == self.tree.tree.root:
                self.tree.light(picture, other, "active", on_map=False)
                self._beside(picture, self.tree.level(other), "express stop", "active")
        for number, ends in enumerate(pairwise(stops)):
            self.tree.jump(picture, f"made:{number}", ends, "first", -1)
        self.tree.tag(picture, node, "u", "first")
        return picture

    def together(self, pair: Pair, lca: int, answered: bool = True) -> Picture:
        """Two nodes that have the same jump."""
        picture = self._draw(*pair, lca, self._jump(pair[0]))
        self._arcs(picture, pair)
        if answered:
            self._tint(picture, lca)
            self.tree.show_answer(picture, *pair, lca)
        else:
            self.tree.tag_pair(picture, *pair)
        return self._facts(picture, self._jumps_of(pair), "the same")

    def apart(self, pair: Pair, lca: int, jumper: int = -1) -> Picture:
        """Two nodes whose jumps differ. The `jumper`, 0 or 1, takes its jump, be that safe or not."""
        picture = self._draw(*pair, lca, *map(self._jump, pair))
        if jumper < 0:
            self.tree.tag_pair(picture, *pair)
            return self._facts(picture, self._jumps_of(pair), "they differ")
        target = self._jump(pair[jumper])
        passes = self.tree.level(target) < self.tree.level(lca)
        self._arcs(picture, pair, jumper, "wrong" * passes)
        self.tree.show_answer(picture, *pair, lca)
        if passes:
            self.tree.tag(picture, target, "too high", "wrong")
        else:
            self._tint(picture, pair[jumper])
        return self._facts(picture, self._jumps_of(pair), "they differ")

    def overshot(self, pair: Pair, lca: int) -> Picture:
        """Two nodes' shared jump, taken for their LCA."""
        picture, wrong = self._draw(*pair, lca, self._jump(pair[0])), self._jump(pair[0])
        for node, role, side in zip(pair, ROLES, self.tree.outer_sides(*pair), strict=True):
            self.tree.jump(picture, role, (node, wrong), "wrong", side)
        self.tree.show_answer(picture, *pair, lca)
        self.tree.tag(picture, wrong, "too high", "wrong")
        return self._facts(picture, [("P[u] = P[v] =", wrong, "wrong"), ("LCA(u, v) =", lca, "answer")])

    def searched(self, found: SectionQuery, plain: int) -> Picture:
        pair, last = found.jumps[0], found.jumps[-1]
        picture, sides = self._draw(*chain(*found.jumps), found.answer), self.tree.outer_sides(*pair)
        for number, (before, after) in enumerate(pairwise(found.jumps)):
            side = int(before[0] == after[0])
            self.tree.jump(picture, f"made:{number}", (before[side], after[side]), ROLES[side], sides[side])
        for node, role in zip(last, ROLES, strict=True):
            self.tree.light_path(picture, node, found.answer, role)
        self.tree.show_answer(picture, *pair, found.answer)
        return self._race(picture, Tally("plain climbing", plain, "bar"), Tally("with sections", found.reads, "edge"))


class Lifts(CloseUp):
    def fan(self, node: int, targets: dict[int, int]) -> Picture:
        picture = self.tree.draw(node, *targets.values())
        fanned(picture, self.tree, node, targets)
        facts = [(f"j = {j}, {up(j)}:", target, "active") for j, target in reversed(targets.items())]
        return self._facts(picture, [*facts, ("from", node, "first")])

    def halves(self, nodes: tuple[int, int, int], j: int) -> Picture:
        picture = self.tree.draw(*nodes)
        doubled(picture, self.tree, nodes, j)
        facts = [(f"and {up(j - 1)} again:", nodes[2], "answer"), (f"{up(j - 1)}:", nodes[1], "second")]
        return self._facts(picture, [*facts, ("from", nodes[0], "first")])

    def summed(self, lifts: Sequence[Lift], rows: int) -> Picture:
        """A distance in bits, and a jump for each 1."""
        picture = self.tree.draw(lifts[0].node, *(lift.target for lift in lifts))
        for lift in lifts:
            self.tree.jump(picture, f"made:{lift.j}", (lift.node, lift.target), "first", -1)
        for lift in lifts:
            self.tree.label(picture, f"made:{lift.j}", up(lift.j), -1)
        self.tree.light(picture, lifts[0].node, "first")
        self.tree.light(picture, lifts[-1].target, "answer")
        used, middle = [lift.j for lift in lifts], (_SIDE + RIGHT) // 2
        total = f"{sum(2**j for j in used)} = {' + '.join(str(2**j) for j in used)}"
        picture["sum"] = Text(middle, 270, total, 32, "ink", bold=True)
        for j in range(rows):
            x = middle + 32 * (rows - 1) - 64 * j
            picture[f"bit:{j}"] = Box(x - 26, 320, 52, 52, "first" if j in used else "muted", str(int(j in used)), 28)
            picture[f"bit.worth:{j}"] = Text(x, 394, up(j), 18)
        return picture

    def compared(self, pair: Pair, lca: int) -> Picture:
        """Two nodes on one level, and whether their ancestors differ on each level above."""
        picture, paths = self.tree.draw(), [self.path(node)[1:] for node in pair]
        common = self.path(lca)
        self.tree.light_path(picture, lca, self.tree.tree.root, "third", nodes=True)
        for column, role in enumerate(ROLES):
            self.tree.light_path(picture, pair[column], lca, role, nodes=True)
            roles = {**dict.fromkeys(paths[column], role), **dict.fromkeys(common, "third"), lca: "answer"}
            self._by_level(picture, column, _SIDE + 66 + 140 * column, roles)
        self.tree.show_answer(picture, *pair, lca)
        for a, b in zip(*paths, strict=True):
            words = ("differ", "note") if a != b else ("match", "answer" if a == lca else "third")
            self._beside(picture, self.tree.level(a), *words, x=_SIDE + 290)
        return picture

    def _try(self, picture: Picture, trial: Trial, role: str = "") -> None:
        j, u, v, a, b = trial
        sides = self.tree.outer_sides(u, v)
        for key, ends, side in zip(ROLES, ((u, a), (v, b)), sides, strict=True):
            self.tree.jump(picture, f"{key}:{j}", ends, role or key, side, a != b or bool(role))
        self.tree.label(picture, f"first:{j}", up(j), sides[0])

    def searched(self, trials: Sequence[Trial], last: Pair, lca: int) -> Picture:
        """The jumps that were taken, and beside the tree every try, from the longest."""
        picture = self.tree.draw()
        for trial in (trial for trial in trials if trial.u_target != trial.v_target):
            self._try(picture, trial)
        for node in last:
            picture.light(f"edge:{node}", "answer")
        self.tree.show_answer(picture, trials[0].u, trials[0].v, lca)
        for row, (j, _, _, a, b) in enumerate(trials):
            y = (TOP + BOTTOM) // 2 + 56 * row - 28 * (len(trials) - 1)
            verdict = "differ: jump" if a != b else "past the root: stay" if a < 0 else "match: stay"
            picture[f"try:{j}"] = Text(_SIDE + 90, y, up(j), 24, "ink", "end")
            picture[f"try.verdict:{j}"] = Box(
                _SIDE + 108, y - 22, 240, 44, "active" if a != b else "muted", verdict, 22
            )
        return picture

    def _window(self, picture: Picture, key: str, levels: tuple[int, int], role: str, words: str) -> None:
        """A band behind these levels, as far as the tree has them, and some words beside it."""
        left, (top, bottom) = self.tree.sides[0], self.tree.reach(max(0, levels[0]), levels[1])
        picture[key] = Box(left + 4, top, RIGHT - left - 4, bottom - top, role, radius=10, layer=BACK)
        picture[f"{key}.name"] = Text(RIGHT - 20, (top + bottom) / 2, words, 22, "ink", "end", role == "glow")

    def about_to_try(self, trial: Trial) -> Picture:
        picture, level = self.tree.draw(), self.tree.level(trial.u)
        self._window(picture, "window", (level - 2 ** (trial.j + 1), level - 1), "glow", "the LCA is in here")
        self.tree.tag_pair(picture, trial.u, trial.v)
        return picture

    def tried(self, trial: Trial) -> Picture:
        """The half of the levels that a try leaves for the LCA, and the half that it rules out."""
        picture, level, length, (_, u, v, a, b) = self.tree.draw(), self.tree.level(trial.u), 2**trial.j, trial
        upper, lower = (level - 2 * length, level - length - 1), (level - length, level - 1)
        self._window(picture, "window", upper if a != b else lower, "glow", "the LCA is in here")
        if a != b or level > length:
            self._window(picture, "out", lower if a != b else upper, "band", "ruled out")
        self._try(picture, trial)
        if a == b:
            self.tree.light(picture, a, "third")
        self.tree.tag_pair(picture, *((a, b) if a != b else (u, v)))
        return picture

    def overshot(self, trial: Trial, lca: int) -> Picture:
        """A jump to a match, taken."""
        picture = self.tree.draw()
        self._try(picture, trial, "wrong")
        self.tree.show_answer(picture, trial.u, trial.v, lca)
        self.tree.tag(picture, trial.u_target, "too high", "wrong")
        return self._facts(picture, [("both land on", trial.u_target, "wrong"), ("LCA(u, v) =", lca, "answer")])
