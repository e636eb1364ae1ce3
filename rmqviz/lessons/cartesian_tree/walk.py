"""The walk-through: an array becomes a tree, and a range minimum becomes an LCA."""

from rmqviz.lessons.cartesian_tree import questions
from rmqviz.model.notation import Notation
from rmqviz.model.problem import Problem
from rmqviz.scene.frame import PANEL_WIDTH, PANEL_X
from rmqviz.scene.shapes import BACK, Area, Box, Picture
from rmqviz.structures.cartesian_tree import CartesianTree, Insertion
from rmqviz.teaching.phrases import query_opening, scan_cost
from rmqviz.teaching.script import Code, Script
from rmqviz.views import rows
from rmqviz.views.cartesian import CartesianView
from rmqviz.views.series import Series
from rmqviz.views.stack import draw_stack
from rmqviz.views.tree import node_key
from rmqviz.wording import count

_STACK = Area(PANEL_X, 352, PANEL_WIDTH, 256)
ask_pops = questions.pops  # LEGACY


def _build_code(say: Notation) -> Code:
    return {
        "loop": f"for i in {say.positions}:",
        "reset": "  last = none",
        "while": say.signs("  while stack and A[top] > A[i]:"),
        "pop": "    last = pop()",
        "left": "  left[i] = last",
        "right": "  if stack: right[top] = i",
        "push": "  push(i)",
    }


class _Builder:
    """The steps of each insertion, with running counts."""

    def __init__(self, script: Script, view: CartesianView, deepest: int) -> None:
        self.script, self.view, self.deepest = script, view, deepest
        self.comparisons = self.pushes = self.pops = 0

    def step(self, picture: Picture, caption: str, lines: str, kind: str = "") -> None:
        counters = f"Comparisons: {self.comparisons:,}", f"Pushes: {self.pushes:,}  ·  Pops: {self.pops:,}"
        self.script.step(picture, caption, lines, *counters, kind=kind)

    def draw(self, i: int, stack: list[int], popped: list[int], linked: bool = False) -> Picture:
        view = self.view
        picture = view.grown(i + linked, i, *stack[-1:], *popped[-1:], waiting=not linked)
        draw_stack(picture, view.series, _STACK, stack, popped, self.deepest)
        return picture

    def insert(self, insertion: Insertion) -> None:
        script, view, series, say = self.script, self.view, self.view.series, self.view.series.say
        i, popped, kept = insertion.i, insertion.popped, insertion.stack
        new = series.fact(i)
        script.heading = f"Insert {new}"
        stack = kept + popped[::-1]
        picture = self.draw(i, stack, [])
        view.light(picture, i, "new", "active")
        if stack:
            why = (
                "It is the rightmost value so far, so its place is on the tree's right edge. The stack holds that edge."
            )
        else:
            why = "The stack is empty, so there is nothing to compare: it is the root for now."
        self.step(picture, f"Next comes {new}.\n{why}", "loop reset")
        if stack and script.asks("pops", every=1):
            questions.pops(script, series, picture, insertion)
        for done, top in enumerate(popped, 1):
            self.comparisons, self.pops = self.comparisons + 1, self.pops + 1
            picture = self.draw(i, stack[:-done], popped[:done])
            view.light(picture, top, "last", "second")
            view.light(picture, i, "new", "active")
            caption = (
                f"The top of the stack, {series.fact(top)}, is {say.worse} than {new}, so it cannot stay above it.\n"
                "Pop it. It leaves the right edge for good, and is never compared again."
            )
            self.step(picture, caption, "while pop")
        if kept:
            self.comparisons += 1
            tied = series.tied(i, kept[-1])
            caption = f"The top of the stack, {series.fact(kept[-1])}, " + (
                f"only ties with {new}, so it is not popped.\n"
                f"On a tie the earlier one stays above: the leftmost {say.best} must win."
                if tied
                else f"is {say.better} than {new}, so it is not popped.\nEverything under it on the stack is "
                f"at least as {'large' if say.maximum else 'small'}, so we can stop looking."
            )
            self.step(self._lit(insertion, self.draw(i, kept, popped)), caption, "while", str(tied))
        if kept or popped:
            self._link(insertion)
        self.pushes += 1
        picture = self.draw(i, [*kept, i], [], linked=True)
        for j in [*kept, i][1:]:
            if j in view.parents:
                picture.light(f"edge:{j}", "active")
        view.light(picture, i, "new", "active")
        caption = (
            f"Push {series.cell(i)}.\nFrom bottom to top, the stack is the right edge of the tree, from the root down."
        )
        self.step(picture, caption, "push")

    def _lit(self, insertion: Insertion, picture: Picture) -> Picture:
        for items, word, role in ((insertion.stack, "top", "first"), (insertion.popped, "last", "second")):
            if items:
                self.view.light(picture, items[-1], word, role)
        self.view.light(picture, insertion.i, "new", "active")
        return picture

    def _link(self, insertion: Insertion) -> None:
        i, popped, kept, series = insertion.i, insertion.popped, insertion.stack, self.view.series
        if len(popped) > 1 and self.script.asks("left"):
            picture = self.draw(i, kept, popped)
            self.view.light(picture, i, "new", "active")
            slips = {
                node_key(j): "That was popped earlier. It already hangs below the last one popped." for j in popped
            }
            prompt = f"Which node becomes the left child of {series.fact(i)}?"
            hint = "All that was popped must end up below the new node. Which of them is above the others?"
            self.script.ask("left", (i,), picture, prompt, [node_key(popped[-1])], hint, "node:", slips=slips)
        picture = self.draw(i, kept, popped, linked=True)
        if kept:
            picture.light(f"edge:{i}", "first")
            above = (
                f"{series.fact(i)} becomes the right child of {series.fact(kept[-1])}: "
                f"it comes later, and is no {series.say.better}."
            )
        else:
            above = f"The stack is empty: {series.fact(i)} is the {series.say.best} so far, so it is the new root."
        if popped:
            picture.light(f"edge:{popped[-1]}", "second")
            below = (
                f"The last one popped, {series.fact(popped[-1])}, becomes its left child, and brings its subtree along."
            )
        else:
            below = "Nothing was popped, so it has no left child."
        self.step(
            self._lit(insertion, picture),
            f"{above}\n{below}",
            " ".join(["left"] + ["right"] * bool(kept)),
            str(bool(popped)),
        )


def grow(script: Script, view: CartesianView) -> None:
    """The chapter that builds the tree. A summary shows its first insertions."""
    tree, series, say = view.tree, view.series, view.series.say
    root = int(tree.parent.argmin())
    insertions = list(tree.insertions(0, 2 if script.brief else tree.n - 1))
    builder = _Builder(script, view, max(len(insertion.stack) + 1 for insertion in insertions))
    script.chapter("Grow the tree")
    script.stage("Cartesian tree")
    script.code(_build_code(say))
    picture = view.grown(tree.n, root)
    view.light(picture, root, "root", "answer")
    caption = (
        "This is the Cartesian tree of A. "
        f"Its root is the {say.best}, {series.fact(root)}, and each side is built the same way.\n"
        "Searching for each root could take n² steps. With a stack, one pass from the left is enough."
    )
    builder.step(picture, caption, "loop", "goal")
    for insertion in insertions:
        builder.insert(insertion)
    script.heading = "The finished tree"
    builder.comparisons, builder.pushes, builder.pops = tree.work, tree.n, tree.pops
    caption = (
        f"The tree is complete, after {count(tree.work, 'comparison')} for {count(tree.n, 'value')}.\n"
        "Each position was pushed once and popped at most once, so the whole build takes linear time."
    )
    builder.step(view.grown(tree.n, root), caption, "loop", "done")


def query_code(say: Notation) -> Code:
    return {
        "ends": f"u, v = the nodes over l and {say.last}",
        "lca": "w = LCA(u, v)",
        "return": "return the position of w",
    }


def ends(view: CartesianView, l: int, r: int, answer: int) -> Picture:
    """The range, and the nodes over its two ends."""
    picture = view.grown(view.tree.n, l, r, answer)
    view.dim(picture, l, r)
    rows.dim_outside(picture, "node", view.window, l, r)
    if l != r:
        view.light(picture, r, "v", "second")
    view.light(picture, l, "u" if l != r else "u = v", "first")
    return picture


def meet(view: CartesianView, picture: Picture, l: int, r: int, answer: int) -> None:
    view.light_path(picture, l, answer, "first")
    view.light_path(picture, r, answer, "second")
    for end, role in ((l, "first"), (r, "second")):
        if end == answer:
            picture.pop(f"tag.{role}", None)
    view.light(picture, answer, "LCA", "answer")


def _query(script: Script, view: CartesianView, l: int, r: int) -> None:
    tree, series, say = view.tree, view.series, view.series.say
    w = tree.explain(l, r).answer
    script.chapter(f"Query {say.call(l, r)}", (l, r))
    counters = ("This query: one LCA", scan_cost(l, r))
    picture = ends(view, l, r, w)
    script.step(
        picture,
        f"{query_opening(say, l, r)}\nIn the tree, look only at the nodes over its two ends.",
        "ends",
        *counters,
    )
    if script.asks("meet"):
        slips = {
            node_key(i): "That is an ancestor of both, but not the lowest one. It lies outside the range."
            for i in view.window.cells
            if tree.low[i] <= l and r <= tree.high[i]
        }
        hint = "Climb from u and from v. Where do the two paths first meet? A node is its own ancestor."
        script.ask(
            "meet",
            (l, r),
            picture,
            "Which node is the lowest common ancestor of u and v?",
            [node_key(w)],
            hint,
            "node:",
            slips=slips,
        )
    meet(view, picture, l, r, w)
    why = "It is one of the two ends" if w in (l, r) else "One end is in its left subtree and the other in its right"
    caption = (
        f"Climb from both ends. The paths meet at {series.fact(w)}: the lowest common ancestor.\n"
        f"{why}, so it lies inside {say.span(l, r)}."
    )
    script.step(picture, caption, "lca", *counters)
    low, high = int(tree.low[w]), int(tree.high[w])
    left, right, top = view.window.left(low) - 2, view.window.right(high) + 2, picture.box(node_key(w)).y - 8
    picture["subtree"] = Box(left, top, right - left, view.y + view.height + 27 - top, "ink", radius=12, layer=BACK)
    caption = (
        f"Its subtree, boxed, covers {say.span(low, high)}, so all of {say.span(l, r)}. "
        f"Nothing in a subtree is {say.better} than its root.\n"
        f"So the {say.best} of {say.span(l, r)} is {series.fact(w)}: the answer is position {say.at(w)}."
    )
    script.step(picture, caption, "return", *counters)


def teach(script: Script, problem: Problem, tree: CartesianTree) -> None:
    view = CartesianView(tree, Series.of(problem))
    grow(script, view)
    script.code(query_code(problem.notation))
    for l, r in script.queries():
        _query(script, view, l, r)
