"""The walk-through: jumps of 1, 2, 4, … levels reach any ancestor."""

from rmqviz.model.problem import Problem
from rmqviz.scene.shapes import Picture
from rmqviz.structures.binary_lifting import BinaryLifting, Trial
from rmqviz.teaching.script import Script
from rmqviz.views.jumps import JumpView
from rmqviz.views.tree import node_key
from rmqviz.wording import count, power

_JUMP, _STAY = "Both jump", "Both stay"


def _levels(j: int) -> str:
    return count(2**j, "level")


def _build(script: Script, view: JumpView, lifting: BinaryLifting) -> None:
    tree, rows = view.tree, lifting.rows

    def counter(done: int) -> str:
        return f"Cells: {done:,} of {lifting.cells:,}"

    script.chapter("The build, in brief" if script.brief else "Row 0: parents")
    code = {
        "base": "P[v][0] = v's parent, for every v",
        "loop": "for j = 1, 2, … and each node v:",
        "half": "  w = P[v][j − 1]",
        "again": "  P[v][j] = P[w][j − 1]",
    }
    script.code(code)
    caption = (
        "Any distance is a sum of powers of two, so jumps of 1, 2, 4, … levels can reach any ancestor.\n"
        "P[v][j] will be v's ancestor 2ʲ levels up. "
        f"This tree has height {tree.height:,}, so we need {count(len(rows), 'row')}."
    )
    script.step(view.scene([tree.root], [tree.root], 0, 0), caption, "loop", counter(0), kind="goal")
    picture = view.scene([tree.root], [tree.root], 0, tree.n)
    for key in picture.named("P:0:") + picture.named("edge:"):
        picture.light(key, "active")
    script.step(
        picture,
        "Row 0 is the tree itself: one level up from a node is its parent.\nThe root has none, which is written –.",
        "base",
        counter(tree.n),
    )
    for j in script.sample(range(1, len(rows))):
        if not script.brief:
            script.chapter(f"Row {j}: up {2**j}")
        columns = (rows[j][view.preorder] >= 0).nonzero()[0].tolist()
        for place in script.sample(range(len(columns))):
            soon = view.preorder[columns[place : place + 40]].tolist()
            _cell(script, view, j, columns[place], soon, counter(j * tree.n + columns[place] + 1))
        if not script.brief:
            caption = (
                f"Row {j} is done. A node less than {_levels(j)} below the root has no such ancestor, so it gets –.\n"
                f"Here that is true of {count(tree.n - len(columns), 'node')}."
            )
            script.step(view.scene([], [], j, tree.n), caption, "loop", counter((j + 1) * tree.n), kind="row")
    caption = (
        "The table is complete: "
        f"{count(len(rows), 'row')} and {count(lifting.cells, 'cell')}, at one step a cell.\n"
        f"No node has an ancestor {_levels(len(rows))} up, so ⌊log₂ h⌋ + 1 rows are enough."
    )
    script.step(view.scene([], []), caption, "loop", counter(lifting.cells), kind="done")


def _cell(script: Script, view: JumpView, j: int, column: int, soon: list[int], counter: str) -> None:
    node, name = int(view.preorder[column]), view.name
    half, target = int(view.targets[j - 1][node]), int(view.targets[j][node])
    focus = (node, half, target)
    if script.asks("doubling", after=1):
        picture = view.scene(focus, focus[:2], j, column, soon)
        picture.light(view.key(node, j), "active")
        picture.light(node_key(node), "active")
        slips = {
            view.key(
                target, j - 1
            ): "That jump starts where we want to end. The second jump starts where the first one lands."
        }
        prompt = f"P[{name(node)}][{j}] is {_levels(j)} up from {name(node)}. Which two cells lead there?"
        hint = f"Make two jumps of {_levels(j - 1)}: one from {name(node)}, and one from where that lands."
        script.ask(
            "doubling",
            (node, j),
            picture,
            prompt,
            [view.key(node, j - 1), view.key(half, j - 1)],
            hint,
            f"P:{j - 1}:",
            slips=slips,
        )
    picture = view.scene(focus, focus[:2], j, column + 1, soon)
    for start, end, role in ((node, half, "first"), (half, target, "second")):
        view.jump(picture, start, end, role)
        picture.light(view.key(start, j - 1), role)
        picture.light(node_key(start), role)
    view.jump(picture, node, target, "answer", 1)
    picture.light(node_key(target), "answer")
    picture.light(view.key(node, j), "answer")
    caption = (
        f"To go {_levels(j)} up from {name(node)}, go {2 ** (j - 1):,} up twice. Row {j - 1} knows both jumps.\n"
        f"{view.fact(node, j - 1)}, and {view.fact(half, j - 1)}. So {view.fact(node, j)}."
    )
    script.step(picture, caption, "half again", counter, kind=str(min(j, 3)))


class _Query:
    def __init__(self, script: Script, view: JumpView, lifting: BinaryLifting, u: int, v: int) -> None:
        self.script, self.view, self.u, self.v = script, view, u, v
        self.found, self.reads = lifting.explain(u, v), 0
        level = view.tree.level
        self.difference = abs(int(level[u] - level[v]))
        self.plain = view.distance(u, v, self.found.answer)

    def draw(self, pair: tuple[int, int], j: int, *more: int, columns: tuple[int, ...] = ()) -> Picture:
        picture = self.view.scene((*pair, self.found.answer, *more), columns or pair, j)
        self.view.tag_pair(picture, *pair)
        return picture

    def step(self, picture: Picture, caption: str, lines: str, kind: str = "") -> None:
        self.script.step(picture, caption, lines, f"Reads: {self.reads}  ·  Plain climbing: {self.plain:,}", kind=kind)

    def tell(self) -> None:
        view, u, v, found, name = self.view, self.u, self.v, self.found, self.view.name
        self.script.chapter(f"Query {view.call(u, v)}", (u, v))
        self._lift()
        answer = found.answer
        if found.trials:
            for trial in found.trials:
                self._try(trial)
            self.reads += 1
            picture = self.draw(found.last, 0)
            picture.light(view.key(found.last[0]), "answer")
            view.show_answer(picture, *found.last, answer)
            caption = (
                f"Every jump that kept them apart has been made, so {name(found.last[0])} and {name(found.last[1])} "
                f"are just below the LCA.\nOne step up gives it: {view.fact(found.last[0])}."
            )
            self.step(picture, caption, "parent")
        picture = self.draw((u, v), 0)
        view.show_answer(picture, u, v, answer)
        self.step(
            picture,
            view.conclusion(u, v, answer),
            "parent" if found.trials else "met",
            "answer",
        )

    def _lift(self) -> None:
        view, name, level, lifts, d = self.view, self.view.name, self.view.tree.level, self.found.lifts, self.difference
        pair, side = [self.u, self.v], int(level[self.v] > level[self.u])
        parts = " + ".join(f"{2**lift.j:,}" for lift in lifts) if len(lifts) < 7 else f"{len(lifts)} powers of two"
        picture = self.draw((self.u, self.v), lifts[0].j if lifts else 0)
        levels = f"{view.call(self.u, self.v)}: the nodes are on levels {level[self.u]:,} and {level[self.v]:,}."
        plan = (
            "First get them to one level: "
            f"lift node {name(pair[side])} by {count(d, 'level')}, in jumps of powers of two."
            if d
            else "They are on one level already, so nothing needs lifting."
        )
        self.step(picture, f"{levels}\n{plan}", "difference")
        for lift in lifts:
            self.reads += 1
            pair[side] = lift.target
            picture = self.draw((pair[0], pair[1]), lift.j, lift.node, columns=(lift.node,))
            view.remark(picture, f"d = {d:,}", f"in binary: {d:b}")
            role = ("first", "second")[side]
            view.jump(picture, lift.node, lift.target, role, 2 * side - 1)
            picture.light(view.key(lift.node, lift.j), role)
            caption = (
                f"The difference is {d:,}{f' = {parts}' if len(lifts) > 1 else ''}. "
                f"Bit {lift.j} is set, so jump {power(lift.j)} = {_levels(lift.j)}.\n"
                f"{view.fact(lift.node, lift.j)}, on level {level[lift.target]:,}."
            )
            self.step(picture, caption + " Now both are on that level." * (lift is lifts[-1]), "lift")

    def _try(self, trial: Trial) -> None:
        view, (j, u, v, a, b) = self.view, trial
        if self.script.asks("jump", every=1):
            slips = {
                _JUMP: "There is no ancestor that far up."
                if a < 0
                else (
                    "The targets match, so they are a common ancestor, but perhaps not the lowest. "
                    "Jump only when they differ."
                ),
                _STAY: "The targets differ, so both are still below the LCA. The jump is safe.",
            }
            prompt = f"Try row {j}: {_levels(j)} up from {view.name(u)} and from {view.name(v)}. Do they jump?"
            self.script.ask(
                "jump",
                (j, u, v),
                self.draw((u, v), j, a, b),
                prompt,
                [_JUMP if a != b else _STAY],
                "Compare the two targets.",
                choices=(_JUMP, _STAY),
                slips=slips,
            )
        self.reads += 2
        picture = self.draw((a, b) if a != b else (u, v), j, u, v, a, b, columns=(u, v))
        for node, target, role, bend in zip(
            (u, v), (a, b), ("first", "second"), view.bends(picture, u, v), strict=True
        ):
            view.jump(picture, node, target, role if a != b else "edge", bend, role)
            picture.light(view.key(node, j), role)
        if a != b:
            why = "They differ, so both are still below the LCA: jump."
        elif a < 0:
            why = "That is above the root, so it is too far: stay."
        else:
            why = f"They match, so {view.name(a)} is a common ancestor, but perhaps not the lowest: stay."
            picture.light(node_key(a), "active")
        view.remark(
            picture,
            f"j = {j}",
            f"{_levels(j)} up",
            "differ: jump" if a != b else "too far: stay" if a < 0 else "match: stay",
        )
        self.step(
            picture,
            f"Try {_levels(j)}: {view.fact(u, j)} and {view.fact(v, j)}.\n{why}",
            "differ jump" if a != b else "differ",
            str(a < 0),
        )


def teach(script: Script, problem: Problem, lifting: BinaryLifting) -> None:
    view = JumpView(
        problem.tree,
        lifting.rows,
        376,
        lambda j: (f"j = {j}", f"up {2**j if j < 10 else power(j)}"),
        lambda name, j: f"P[{name}][{j}]",
    )
    _build(script, view, lifting)
    code = {
        "difference": "d = the difference of their levels",
        "lift": "lift the deeper one by the bits of d",
        "met": "if u = v: return u",
        "loop": "for j from the largest down to 0:",
        "differ": "  if P[u][j] ≠ P[v][j]:",
        "jump": "    u, v = P[u][j], P[v][j]",
        "parent": "return P[u][0]",
    }
    script.code(code)
    for u, v in script.queries():
        _Query(script, view, lifting, u, v).tell()
