"""The walk-through: the whole chain, from an array through a tree and back to an array."""

from collections.abc import Sequence

from rmqviz.lessons.cartesian_tree import walk as cartesian_tree
from rmqviz.lessons.linear_lca import walk as linear_lca
from rmqviz.model.problem import Problem
from rmqviz.scene.metrics import fit
from rmqviz.scene.shapes import Box, Picture, Text
from rmqviz.structures.linear_rmq import LinearRmq
from rmqviz.teaching.phrases import query_opening
from rmqviz.teaching.script import Script
from rmqviz.views import rows
from rmqviz.views.cartesian import CartesianView
from rmqviz.views.series import Series
from rmqviz.wording import count

_PLAN = {
    "tree": "build the Cartesian tree of A",
    "tour": "walk it, writing E, L and H",
    "blocks": "cut L into blocks that share tables",
    "table": "build a sparse table over the blocks",
}
_WHY = (
    ("Array", "any values, so blocks have too many shapes to share"),
    ("Cartesian tree", "a range query is an LCA"),
    ("Euler tour", "an LCA is a range query again, but on a ±1 array"),
    ("Blocks", "few shapes, so shared tables and a small sparse table"),
)


def _ladder(picture: Picture, rungs: Sequence[tuple[str, str]], answers: Sequence[str] = ()) -> None:
    """The forms that a problem takes, one under another, and beside them the answers that come back up."""
    for i, (name, text) in enumerate(rungs):
        y = 104 + 92 * i
        picture[f"form:{i}"] = Box(76, y, 176, 54, "plain" if i else "active", name, 22, radius=27)
        picture[f"form.text:{i}"] = Text(272, y + 27, *fit(text, 330 if answers else 600, 24, False), "ink", "start")
        if i:
            picture[f"form.down:{i}"] = Text(164, y - 19, "↓", 24)
    for i, answer in enumerate(answers):
        y = 104 + 92 * i
        picture[f"form.answer:{i}"] = Box(616, y, 256, 54, "plain" if i else "answer", *fit(answer, 236, 22), radius=27)
        if i:
            picture[f"form.up:{i}"] = Text(744, y - 19, "↑", 24)


def _query(script: Script, view: CartesianView, chain: linear_lca.Chain, rmq: LinearRmq, l: int, r: int) -> None:
    series, say, query = view.series, view.series.say, rmq.explain(l, r)
    answer, code = query.answer, cartesian_tree.query_code(say)
    script.chapter(f"Query {say.call(l, r)}", (l, r))
    script.code(code)

    forms = [name for name, _ in _WHY]
    blocks = query.inner.left.block, (query.inner.right or query.inner.left).block
    asked = [
        say.call(l, r),
        f"LCA({say.at(l)}, {say.at(r)})",
        f"the minimum of L in {say.span(query.l, query.r)}",
        f"from block {say.at(blocks[0])} to block {say.at(blocks[1])}",
    ]
    found = query.inner.answer
    answers = [
        f"position {say.at(answer)}",
        f"node {say.at(answer)}",
        f"E[{say.at(found)}] = {say.at(answer)}",
        chain.tour.series.fact(found),
    ]

    def array(texts: Sequence[str], results: Sequence[str] = ()) -> Picture:
        script.stage("Array")
        picture = view.draw(l, r, answer)
        _ladder(picture, list(zip(forms, texts, strict=True)), results)
        view.dim(picture, l, r)
        rows.bracket(picture, view.window, l, r, view.y - 20, say.call(l, r))
        picture.light(series.key(r), "second")
        picture.light(series.key(l), "first")
        return picture

    script.step(
        array([asked[0], "?", "?", "?"]),
        f"{query_opening(say, l, r)}\nFollow its two ends down the chain. They keep their colours all the way.",
        "ends",
        "Reads: 0",
        kind="array",
    )
    script.stage("Cartesian tree")
    caption = (
        f"In the Cartesian tree, the {say.best} of a range is the LCA of the nodes over its ends.\n"
        f"A node shows its value, but we name it by the position under it. So we want LCA({say.at(l)}, {say.at(r)})."
    )
    script.step(cartesian_tree.ends(view, l, r, answer), caption, "ends lca", "Reads: 0")
    chain.ask(
        query,
        (
            f"The same tree, with positions for names. We want LCA({say.at(l)}, {say.at(r)}).\n"
            "The tour turns that into a range again."
        ),
    )

    script.code(code)
    script.stage("Cartesian tree")
    picture, counter = cartesian_tree.ends(view, l, r, answer), f"Reads: {query.reads}, a constant number"
    cartesian_tree.meet(view, picture, l, r, answer)
    caption = (
        f"Node {say.at(answer)} is the one over position {say.at(answer)}, and holds {series.fact(answer)}.\n"
        f"It lies in the range, and its subtree holds all of the range, so nothing there is {say.better}."
    )
    script.step(picture, caption, "lca", counter)
    picture = array(asked, answers)
    picture.light(series.key(answer), "answer")
    caption = (
        f"{say.call(l, r)} = {say.at(answer)}: the {say.best} is {series.fact(answer)}.\n"
        f"It took {count(query.reads, 'read')}, and every table on the way was built in linear time."
    )
    script.step(picture, caption, "return", counter)


def teach(script: Script, problem: Problem, rmq: LinearRmq) -> None:
    view = CartesianView(rmq.cartesian, Series.of(problem))
    script.chapter("The chain")
    script.stage("Array")
    script.code(_PLAN)
    picture = view.draw(0)
    _ladder(picture, _WHY)
    caption = (
        f"The goal: any range {problem.notation.best} of this array in constant time, "
        "after a linear build.\nThe strip at the top shows the way there, and where we are on it."
    )
    script.step(picture, caption, " ".join(_PLAN), count(problem.n, "value"))
    cartesian_tree.grow(script, view)
    opening = (
        "A range of A is now an LCA in this tree. From here on, each node is named by its position in A.\n"
        "Walk round it depth first, and write a node down every time that you are at it."
    )
    chain = linear_lca.Chain(script, problem, rmq, opening, in_order=True)
    for l, r in script.queries():
        _query(script, view, chain, rmq, l, r)
