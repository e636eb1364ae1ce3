"""The walk-through: jump a section at a time, then climb."""

from itertools import pairwise

from rmqviz.model.problem import Problem
from rmqviz.scene.shapes import BACK, LEFT, Box, Picture, Text
from rmqviz.structures.sqrt_lca import SqrtLca
from rmqviz.teaching.script import Script
from rmqviz.views.jumps import JumpView
from rmqviz.views.tree import node_key
from rmqviz.wording import count

_LONGEST_RUN = 16  # of moves told one by one; of a longer run, the first and the last three
_JUMP, _CLIMB = "Jump a section", "Climb to a parent"


class _View(JumpView):
    def __init__(self, lca: SqrtLca) -> None:
        super().__init__(lca.tree, [lca.P], 470, lambda _: ("P", ""), lambda name, _: f"P[{name}]")
        self.lca = lca

    def banded(self, picture: Picture) -> Picture:
        """A band behind each section."""
        sections: dict[int, list[float]] = {}
        for level, y in self.ys.items():
            sections.setdefault(level // self.lca.size, []).append(y)
        half = min(30, self.pitch / 2 - 1)
        for section, ys in sections.items():
            picture[f"section:{section}"] = Box(
                LEFT,
                ys[0] - half,
                492,
                ys[-1] - ys[0] + 2 * half,
                "frame" if section % 2 else "band",
                radius=10,
                layer=BACK,
            )
        self.remark(
            picture,
            f"Height h = {self.tree.height:,}",
            f"Sections of {count(self.lca.size, 'level')}",
            "Level: depth below the root",
        )
        picture["legend"] = Text(922, 570, "P[v]: v's ancestor on the last level of the section above")
        return picture


def _build(script: Script, view: _View) -> None:
    tree, lca, name = view.tree, view.lca, view.name
    script.chapter("Build the jumps")
    code = {
        "cut": "cut the levels into sections",
        "loop": "for each node v, from the top:",
        "first": "  in the first section: P[v] = root",
        "top": "  at a section's top: P[v] = parent",
        "copy": "  else: P[v] = P[parent]",
    }
    script.code(code)
    caption = (
        f"Two nodes' lowest common ancestor (LCA) is where their paths up meet. Climbing to it can be slow.\n"
        f"To go faster, cut the levels into sections of {f'⌊√{tree.height:,}⌋ = ' if tree.height else ''}{lca.size:,}, "
        "and give each node a jump out of its section."
    )
    script.step(view.banded(view.scene([tree.root], [tree.root], filled=0)), caption, "cut", f"Jumps: 0 of {tree.n:,}")
    for column in script.sample(range(tree.n)):
        node = int(view.preorder[column])
        level, parent, target = int(tree.level[node]), int(tree.parent[node]), int(lca.P[node])
        focus, soon = (node, parent, target), view.preorder[column : column + 60].tolist()
        if level >= lca.size and script.asks("target"):
            picture = view.banded(view.scene(focus, focus[:2], filled=column, soon=soon))
            picture.light(node_key(node), "active")
            slips = {
                node_key(parent): "That is in the same section. P leaves the section.",
                node_key(tree.root): "That is too far. P stops on the last level of the section above.",
            }
            script.ask(
                "target",
                (node,),
                picture,
                f"Where does P[{name(node)}] point?",
                [node_key(target)],
                "Climb until you have just left the node's section.",
                "node:",
                slips=slips,
            )
        picture = view.banded(view.scene(focus, focus[:2], filled=column + 1, soon=soon))
        if level < lca.size:
            line, why = (
                "first",
                (
                    f"Node {name(node)} is in the first section, and there is no section above that.\n"
                    "So it points to the root"
                ),
            )
        elif level % lca.size == 0:
            line, why = (
                "top",
                (
                    f"Node {name(node)} is on level {level:,}, the top of its section, "
                    "so its parent is already in the section above.\nThe jump is just that one edge"
                ),
            )
        else:
            line, why = (
                "copy",
                (
                    f"Node {name(node)} is in the same section as its parent, {name(parent)}, "
                    "so both leave it at the same node.\nCopy the parent's jump, with no climbing"
                ),
            )
            picture.light(view.key(parent), "first")
            picture.light(node_key(parent), "first")
        picture.light(node_key(node), "active")
        picture.light(node_key(target), "answer")
        picture.light(view.key(node), "answer")
        view.jump(picture, node, target, "answer")
        script.step(picture, f"{why}: {view.fact(node)}.", line, f"Jumps: {column + 1:,} of {tree.n:,}")
    caption = (
        f"Every node has its jump: {count(lca.cells, 'cell')}, at one step a cell.\n"
        "Two nodes with the same P have their LCA close by: in their section, or at P itself."
    )
    script.step(view.banded(view.scene([tree.root], [tree.root])), caption, "loop", f"Jumps: {tree.n:,}")


class _Query:
    def __init__(self, script: Script, view: _View, u: int, v: int) -> None:
        self.script, self.view, self.u, self.v = script, view, u, v
        self.found = view.lca.explain(u, v)
        self.plain = view.distance(u, v, self.found.answer)
        self.made: list[tuple[int, int, str]] = []

    def draw(self, pair: tuple[int, int], *more: int) -> Picture:
        view = self.view
        picture = view.banded(view.scene((*pair, self.found.answer, *more), pair))
        for number, (node, target, role) in enumerate(self.made[-_LONGEST_RUN:]):
            if target == view.tree.parent[node]:
                picture.light(f"edge:{node}", role)
            else:
                view.jump(picture, node, target, role, -1 if role == "first" else 1, f"made{number}")
        view.tag_pair(picture, *pair)
        return picture

    def step(self, picture: Picture, caption: str, line: str, kind: str = "") -> None:
        self.script.step(
            picture,
            caption,
            line,
            f"This query: {count(len(self.made), 'move')}",
            f"Plain climbing: {count(self.plain, 'move')}",
            kind=kind,
        )

    def tell(self) -> None:
        view, u, v, answer = self.view, self.u, self.v, self.found.answer
        self.script.chapter(f"Query {view.call(u, v)}", (u, v))
        picture = self.draw((u, v))
        view.light_path(picture, u, answer, "active")
        view.light_path(picture, v, answer, "active")
        caption = (
            f"{view.call(u, v)}, the plain way: move the deeper node to its parent until the two meet.\n"
            f"That takes {count(self.plain, 'move')} here, one for each edge on the way. Now with jumps."
        )
        self.step(picture, caption, "apart climb", "plain")
        self._moves(self.found.jumps, True)
        pair = self.found.jumps[-1]
        self._ask(pair, False)
        picture = self.draw(pair)
        self._light_cells(picture, pair)
        caption = (
            f"{view.fact(pair[0])} and {view.fact(pair[1])}: the same.\n"
            "One more jump could overshoot the LCA, so from here we climb, for one section at most."
        )
        self.step(picture, caption, "differ")
        self._moves(self.found.climb.pairs, False)
        picture = self.draw((u, v))
        view.show_answer(picture, u, v, answer)
        self.step(picture, view.conclusion(u, v, answer), "return")

    def _light_cells(self, picture: Picture, pair: tuple[int, int]) -> None:
        picture.light(self.view.key(pair[1]), "second")
        picture.light(self.view.key(pair[0]), "first")

    def _ask(self, pair: tuple[int, int], jumps: bool) -> None:
        if pair[0] != pair[1] and self.script.asks("move", every=1):
            slips = {
                _JUMP: "Both have the same P, so a jump could pass the LCA.",
                _CLIMB: "Their P differ, so the LCA is not in the deeper one's section. A jump is safe.",
            }
            prompt = f"u is {self.view.name(pair[0])} and v is {self.view.name(pair[1])}. What is the next move?"
            self.script.ask(
                "move",
                pair,
                self.draw(pair),
                prompt,
                [_JUMP if jumps else _CLIMB],
                "Compare P[u] with P[v].",
                choices=(_JUMP, _CLIMB),
                slips=slips,
            )

    def _moves(self, pairs: list[tuple[int, int]], jumps: bool) -> None:
        view, name, total = self.view, self.view.name, len(pairs) - 1
        for number, (before, after) in enumerate(pairwise(pairs)):
            side = int(before[0] == after[0])
            node, target = before[side], after[side]
            hidden = total > _LONGEST_RUN and 3 <= number < total - 3
            if jumps and not hidden:
                self._ask(before, True)
            self.made.append((node, target, ("first", "second")[side]))
            if hidden:
                if number == total - 4:
                    caption = (
                        f"It goes on like that for {count(total - 6, 'more jump' if jumps else 'more move')}.\n"
                        f"Now u is {name(after[0])} and v is {name(after[1])}."
                    )
                    self.step(self.draw(after), caption, "jump" if jumps else "climb", "many")
                continue
            picture = self.draw(after, node)
            if jumps:
                self._light_cells(picture, before)
                caption = (
                    f"{view.fact(before[0])} and {view.fact(before[1])} differ, so the LCA is not in the deeper node's "
                    f"section.\nIt is safe to jump: {name(node)} goes up to {name(target)}."
                )
            else:
                level = view.tree.level
                why = (
                    "They are on the same level, so either may move"
                    if level[before[0]] == level[before[1]]
                    else f"Node {name(node)} is deeper, so it cannot be the LCA"
                )
                caption = (
                    f"Nodes {name(before[0])} and {name(before[1])} have not met yet.\n"
                    f"{why}: {name(node)} climbs to its parent, {name(target)}."
                )
            self.step(picture, caption, "differ jump" if jumps else "apart climb")


def teach(script: Script, problem: Problem, lca: SqrtLca) -> None:
    view = _View(lca)
    _build(script, view)
    code = {
        "differ": "while P[u] ≠ P[v]:",
        "jump": "  move the deeper one to its P",
        "apart": "while u ≠ v:",
        "climb": "  move the deeper one to its parent",
        "return": "return u",
    }
    script.code(code)
    for u, v in script.queries():
        _Query(script, view, u, v).tell()
