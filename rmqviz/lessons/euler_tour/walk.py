"""The walk-through: a tree becomes an array of levels, and an LCA becomes a range minimum."""

from functools import partial
from typing import Any

from rmqviz.lessons.sparse_table import legacy as sparse_table
from rmqviz.model.notation import Notation
from rmqviz.model.problem import Problem
from rmqviz.scene.deck import BOTTOM_RIGHT
from rmqviz.scene.shapes import LEFT, RIGHT, Picture, Text
from rmqviz.structures.euler_tour import EulerLca, TourQuery
from rmqviz.teaching.script import Code, Script
from rmqviz.views import marks, rows
from rmqviz.views.array import ArrayView
from rmqviz.views.legacy_sparse import SparseView
from rmqviz.views.tour import TourView
from rmqviz.views.tree import node_key
from rmqviz.wording import count

WALK: Code = {
    "walk": "walk(v):",
    "first": "  H[v] = the next position",
    "enter": "  write v in E, its level in L",
    "loop": "  for each child c of v:",
    "down": "    walk(c)",
    "back": "    write v in E, its level in L",
}


def walk(script: Script, view: TourView, opening: str) -> None:
    """The chapter that writes E, L and H."""
    tour, tree, at = view.tour, view.tree, view.series.say.at
    total = len(tour.E)

    def counters(written: int) -> tuple[str, ...]:
        seen = tour.met(written - 1) if written else 0
        return f"Entries: {written:,} of {total:,}", f"Nodes seen: {seen:,} of {tree.tree.n:,}"

    script.chapter("Walk the tree")
    script.stage("Tree", "Cartesian tree")
    script.code(WALK)
    script.step(view.walk(0), opening, "walk", *counters(0))
    script.stage("Euler tour")
    for t in range(3) if script.brief else range(total):
        node, level = int(tour.E[t]), int(tour.L[t])
        came_from = int(tour.E[max(0, t - 1)])
        if t and script.asks("next"):
            _ask_next(script, view, t)
        picture = view.walk(t + 1)
        for key in (node_key(node), f"E:{t}", f"L:{t}"):
            picture.light(key, "active")
        marks.ring(picture, node_key(node))
        name, is_first = tree.name(node), tour.H[node] == t
        if t:
            picture.light(f"edge:{node if is_first else came_from}", "active")
        if is_first:
            picture.light(view.h_key(node), "answer")
            how = (
                f"Down from {tree.name(came_from)} to its child {name}"
                if t
                else f"A level is a distance from the root. Start at the root, {name}"
            )
            caption = (
                f"{how}. Write it in E, and its level, {level:,}, in L.\n"
                f"This is the first visit to {name}, so H remembers the position: H[{name}] = {at(t)}."
            )
        else:
            why = "is a leaf" if tour.H[came_from] == t - 1 else "has no children left"
            caption = (
                f"Node {tree.name(came_from)} {why}, so go back up to {name}, "
                f"and write it again with its level, {level:,}.\n"
                f"H[{name}] stays {at(int(tour.H[node]))}: it keeps only the first visit."
            )
        script.step(picture, caption, "first enter" if is_first else "back", *counters(t + 1))
    caption = (
        "The walk is over. It wrote the root, and crossed each edge down and up, "
        f"so E has 2n − 1 = {count(total, 'entry', 'entries')}.\n"
        "Every move crossed one edge, so neighbours in L always differ by exactly 1."
    )
    script.step(view.walk(total), caption, "walk", *counters(total), kind="done")


def _ask_next(script: Script, view: TourView, t: int) -> None:
    tour, tree = view.tour, view.tree
    here, node = int(tour.E[t - 1]), int(tour.E[t])
    view.walk(t + 1)  # brings the answer into view
    picture = view.walk(t)
    marks.ring(picture, node_key(here))
    name, parent = tree.name(here), int(tree.tree.parent[here])
    slips = {}
    if node == parent:
        following = next((int(other) for other in tour.E[t : t + 300] if tour.H[other] >= t), -1)
        slips[node_key(following)] = (
            "That is the next new node, but this tour never jumps: it writes every node on the way back."
        )
    else:
        slips[node_key(parent)] = f"Not yet: {name} has a child that the walk has not seen."
        for child in tree.tree.children(here)[:50].tolist():
            slips[node_key(child)] = (
                "The walk has been there." if tour.H[child] < t else "Children are taken from left to right."
            )
    hint = "The walk moves along one edge: down to the next child not yet seen, or else up."
    script.ask(
        "next",
        (t,),
        picture,
        f"The walk is at {name}. Which node is written next?",
        [node_key(node)],
        hint,
        "node:",
        slips=slips,
    )


def query_code(say: Notation, search: Code) -> Code:
    ends = "l, r = H[u], H[v], in order" + (";  r += 1" if say.half_open else "")
    return {"ends": ends, **search, "node": "return E[p]"}


def end_roles(view: TourView, query: TourQuery[Any]) -> tuple[str, str]:
    """The roles of the range's left and right end: each keeps the colour of the node that it came from."""
    return ("first", "second") if view.tour.H[query.u] == query.l else ("second", "first")


def _pair(view: TourView, query: TourQuery[Any], focus: tuple[int, ...]) -> Picture:
    picture = view.finished((query.l, query.r, query.inner.answer, *focus), (query.u, query.v, query.answer))
    view.tree.tag_pair(picture, query.u, query.v)
    return picture


def _light_visits(view: TourView, picture: Picture, query: TourQuery[Any]) -> None:
    for node, role in ((query.v, "second"), (query.u, "first")):
        picture.light(view.h_key(node), role)
        picture.light(f"E:{view.tour.H[node]}", role)


def _dim(view: TourView, picture: Picture, query: TourQuery[Any]) -> None:
    view.dim(picture, query.l, query.r)
    rows.dim_outside(picture, "E", view.window, query.l, query.r)


def to_range(
    script: Script,
    view: TourView,
    query: TourQuery[Any],
    opening: str,
    focus: tuple[int, ...] = (),
) -> Picture:
    """From two nodes, through H, to a range of L. Returns the picture of that range."""
    tour, tree, say = view.tour, view.tree, view.series.say
    u, v, l, r = query.u, query.v, query.l, query.r
    script.stage("Tree", "Cartesian tree")
    picture = _pair(view, query, focus)
    script.step(picture, opening, "ends", "Reads: 0", kind="ask")
    script.stage("Euler tour")
    if script.asks("visit"):
        later = {
            f"E:{i}": "That is a later visit. H keeps the first." for i in view.window.cells if tour.E[i] in (u, v)
        }
        prompt = f"Which entries of E do H[{tree.name(u)}] and H[{tree.name(v)}] point to?"
        hint = "H holds a position in E: where the walk first wrote that node."
        script.ask("visit", (u, v), picture, prompt, dict.fromkeys([f"E:{l}", f"E:{r}"]), hint, "E:", slips=later)
    _light_visits(view, picture, query)
    caption = (
        f"H gives the first visits: H[{tree.name(u)}] = {say.at(int(tour.H[u]))} and "
        f"H[{tree.name(v)}] = {say.at(int(tour.H[v]))}.\n"
        + (
            f"The walk met {tree.name(v)} first, so swap them: "
            if tour.H[u] > tour.H[v]
            else "From the one to the other, "
        )
        + f"the range is {say.span(l, r)}."
    )
    script.step(picture, caption, "ends", "Reads: 2")
    _dim(view, picture, query)
    stretch = Picture(picture)
    view.light_walk(stretch, l, r)
    view.span(
        stretch,
        "range",
        l,
        r,
        0,
        "active",
        f"the walk from {tree.name(int(tour.E[l]))} to {tree.name(int(tour.E[r]))}",
        say.span(l, r),
    )
    caption = (
        f"In {say.span(l, r)} the walk goes from one node to the other. "
        "It must pass their LCA, and never climbs above it.\n"
        "So the LCA is the entry with the smallest level: the question is now a range minimum on L."
    )
    script.step(stretch, caption, "ends", "Reads: 2", kind="range")
    return picture


def from_range(
    script: Script,
    view: TourView,
    query: TourQuery[Any],
    picture: Picture | None = None,
) -> None:
    """From the position of the minimum, through E, back to the tree."""
    tree, say, p, lca = view.tree, view.series.say, query.inner.answer, query.answer
    script.stage("Euler tour")
    if picture is None:
        picture = _pair(view, query, ())
        _dim(view, picture, query)
        _light_visits(view, picture, query)
        picture.light(f"L:{p}", "answer")
    if script.asks("lca"):
        slips = {node_key(tree.tree.root): "That is a common ancestor, but not the lowest one."}
        for text, what in ((say.at(p), "the position"), (str(view.tour.L[p]), "the level")):
            if (mistaken := tree.tree.find(text)) is not None and tree.tree.n <= 300:
                slips[node_key(mistaken)] = (
                    f"{text} is {what} of the minimum. Look in E for the node that stands there."
                )
        prompt = f"The smallest level is at position {say.at(p)}. Which node is the LCA?"
        hint = f"Read E at position {say.at(p)}."
        script.ask("lca", (query.u, query.v), picture, prompt, [node_key(lca)], hint, "node:", slips=slips)
    picture.light(f"E:{p}", "answer")
    counter = f"Reads: {query.reads}, a constant number"
    caption = (
        f"The smallest level in the range is {view.series.fact(p)}.\n"
        f"E says which node stands at that position: E[{say.at(p)}] = {tree.name(lca)}."
    )
    script.step(picture, caption, "node", counter)
    script.stage("Tree", "Cartesian tree")
    tree.show_answer(picture, query.u, query.v, lca)
    script.step(
        picture,
        tree.conclusion(query.u, query.v, lca),
        "node",
        counter,
        kind="tree",
    )


def query_opening(view: TourView, u: int, v: int) -> str:
    return (
        f"{view.tree.call(u, v)} asks for the deepest node that is an ancestor of both.\n"
        "We will not climb the tree: the tour has all that we need."
    )


def opening(n: int) -> str:
    return (
        f"To find common ancestors fast, we flatten this tree of {count(n, 'node')} into arrays.\n"
        "Walk round it depth first, and write a node down every time that you are at it."
    )


def _table_view(view: TourView, lca: EulerLca) -> SparseView:
    array = ArrayView(view.series, view.series.axis(130, RIGHT - 130), 190, 38, 26)
    notes = (
        "L is an array like any other, so a sparse table can search it.",
        "M[i][j]: position of the smallest of the 2ʲ levels from i",
    )

    def backdrop(_: object) -> Picture:
        picture = Picture(
            {f"legend:{i}": Text(LEFT, 510 + 34 * i, note, 22, align="start") for i, note in enumerate(notes)}
        )
        rows.plot(picture, array.window, 86, 62, lambda i: int(lca.tour.L[i]))
        return picture

    return SparseView(lca.rmq, array, 270, 168, backdrop)


def teach(script: Script, problem: Problem, lca: EulerLca) -> None:
    view = TourView(problem.tree, lca.tour, problem.notation)
    walk(script, view, opening(problem.n))
    script.chapter("A sparse table over L")
    script.code(sparse_table.build_code(view.series), BOTTOM_RIGHT)
    sparse_table.fill(script, _table_view(view, lca), hurried=True)

    script.code(query_code(problem.notation, sparse_table.cover_code(view.series, "p =")))
    for u, v in script.queries():
        query = lca.explain(u, v)
        cover = query.inner
        script.chapter(f"Query {view.tree.call(u, v)}", (u, v))
        focus = (cover.a, cover.b, cover.second, cover.l + 2**cover.k - 1)
        picture = to_range(script, view, query, query_opening(view, u, v), focus)
        sparse_table.cover_steps(
            script,
            view,
            cover,
            picture,
            lambda reads, _: (f"Reads: {2 + reads}",),
            end_roles(view, query),
            partial(view.swap_in, lca.rmq),
        )
        from_range(script, view, query, picture)
