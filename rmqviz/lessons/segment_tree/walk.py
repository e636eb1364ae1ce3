"""The walk-through: halve the array again and again, and keep each part's minimum."""

from collections.abc import Callable

from rmqviz.lessons.segment_tree import questions
from rmqviz.model.problem import Problem
from rmqviz.structures.segment_tree import Node, SegmentTree
from rmqviz.teaching.phrases import against, query_opening, scan_cost, verdict
from rmqviz.teaching.script import Script
from rmqviz.teaching.updates import Changing, Update
from rmqviz.views.arrays.segment_work import SegmentView
from rmqviz.views.arrays.segments import Visit, tiles, visits
from rmqviz.wording import count


def tell(script: Script, problem: Problem, tree: SegmentTree) -> None:
    array = Changing(problem, tree)
    view = SegmentView(tree, array.series)
    _build(script, view)
    for operation in array.operations(script, view.forget):
        if isinstance(operation, Update):
            _update(script, view, operation)
        else:
            _query(script, view, *operation)


def _build(script: Script, view: SegmentView) -> None:
    tree, series, say = view.tree, view.series, view.series.say
    script.chapter("Build the tree")
    code = {
        "build": "build(x, b, e):",
        "leaf": f"  if {'b + 1' if say.half_open else 'b'} = e: T[x] = b, and return",
        "middle": "  m = ⌈(b + e) / 2⌉" if say.half_open else "  m = ⌊(b + e) / 2⌋",
        "halves": "  build(2x, b, m)",
        "other": f"  build(2x + 1, {'m' if say.half_open else 'm + 1'}, e)",
        "pick": "  T[x] = the better of the two",
    }
    script.code(code, view.room)
    caption = (
        f"To lay out the tournament, halve the array, and the halves, down to single values: "
        f"{count(tree.depth + 1, 'level')}. The root is node 1.\n"
        "Node x covers b to e, and has the children 2x and 2x + 1. "
        f"Its cell T[x] will hold the position of its {say.best}."
    )
    script.step(view.bare(), caption, "middle halves other", f"Nodes: 0 of {tree.cells:,}")

    compared = 0
    for done, node in enumerate((tree.path(0)[-2] if script.brief else tree.root).bottom_up(), 1):
        compared += not node.is_leaf
        counters = f"Nodes: {done:,} of {tree.cells:,}", f"Comparisons: {compared:,}"
        if node.is_leaf:
            caption = (
                f"Node {node.number} is a leaf: it covers {series.fact(node.b)} alone, with nothing to compare.\n"
                f"It stores position {say.at(node.b)}, and not the value."
            )
            script.step(view.leaf(node, node.is_built_before), caption, "leaf", *counters)
        else:
            _combine(script, view, node, node.is_built_before, *counters)

    caption = (
        f"The tree is complete: 2n − 1 = {count(tree.cells, 'node')}, for {count(tree.work, 'comparison')}.\n"
        f"The node numbers run up to {tree.highest:,} here. They can reach nearly 4n, so give T room for 4n cells."
    )
    script.step(view.complete(), caption, "build", f"Nodes: {tree.cells:,}", f"Comparisons: {tree.work:,}")


def _combine(script: Script, view: SegmentView, node: Node, empty: Callable[[Node], bool], *counters: str) -> None:
    """An inner node from its children. `empty` says which other nodes are not filled yet."""
    series, say, (left, right) = view.series, view.series.say, node.halves()
    a, b, best = view.best(left), view.best(right), view.best(node)
    questions.which_child(script, view, node, empty)
    caption = (
        f"Node {node.number} covers {say.span(node.b, node.e)}. "
        f"Its children, nodes {left.number} and {right.number}, know the {say.best} of each half.\n"
        f"{verdict(series, a, b, best)}, so it stores position {say.at(best)}."
    )
    script.step(view.combined(node, empty), caption, "pick", *counters, kind=str(series.tied(a, b)))


def _query(script: Script, view: SegmentView, l: int, r: int) -> None:
    series, say, descent = view.series, view.series.say, view.tree.explain(l, r)
    seen, length = visits(descent), r - l + 1

    def counters(done: int) -> tuple[str, str]:
        return f"Nodes visited: {done}", scan_cost(l, r)

    code = {
        "visit": "visit(x):",
        "outside": "  if x is outside the range: stop",
        "inside": "  if x is inside the range:",
        "take": "    best = better of best, T[x]",
        "split": "  else visit(2x), visit(2x + 1)",
        "return": "visit(1), and return best",
    }
    script.code(code, view.room)
    caption = (
        f"{query_opening(say, l, r)}\nFrom the root down, look for nodes that tile this range: no gap, no overlap."
    )
    script.step(view.descended(l, r, []), caption, "return", *counters(0), kind="ask")

    for done, visit in enumerate(seen):
        questions.which_case(script, view, l, r, seen[:done], visit)
        caption = _visit(view, say.span(l, r), visit, seen[done - 1].best if done else -1)
        lines = "inside take" if visit.case == "inside" else visit.case
        script.step(view.descended(l, r, seen[: done + 1], visit.node), caption, lines, *counters(done + 1))

    lesson = "At most 4 are visited on a level." if descent.reads < length else "The tree pays off on long ranges."
    caption = (
        f"{say.span(l, r)} is tiled by {count(len(tiles(seen)), 'node')}, and the best is "
        f"{series.fact(descent.answer)}: the answer is position {say.at(descent.answer)}.\n"
        f"Counting every node visited, that is {against(descent.reads, 'a plain scan', length)}. {lesson}"
    )
    script.step(view.answered(l, r, seen), caption, "return", *counters(len(seen)))


def _visit(view: SegmentView, span: str, visit: Visit, before: int) -> str:
    """`before` is the best position up to this visit, or −1."""
    series, say, node = view.series, view.series.say, visit.node
    opening = f"Node {node.number} covers {say.span(node.b, node.e)}, which"
    if visit.case == "outside":
        return f"{opening} has nothing in common with {span}.\nSkip it{', and all under it' * (not node.is_leaf)}."
    if visit.case == "split":
        return (
            f"{opening} is only partly inside {span}.\n"
            f"Its {say.best} might lie outside the range, so split it: ask its two children."
        )
    if before < 0:
        outcome = f"It is the first tile, so the best so far is {series.fact(visit.best)}."
    else:
        outcome = (
            f"{verdict(series, before, view.best(node), visit.best)}. The best so far is {series.cell(visit.best)}."
        )
    return f"{opening} lies wholly inside {span}. Use its answer, and go no deeper.\n{outcome}"


def _update(script: Script, view: SegmentView, update: Update) -> None:
    code = {
        "set": "A[i] = the new value",
        "loop": "for each x above i, going up:",
        "pick": "  T[x] = better of its children",
    }
    script.code(code, view.room)
    above = view.tree.path(update.position)[-2::-1]
    caption = (
        f"{update.said}\nOnly a node whose range holds it can be out of date: "
        f"{count(len(above), 'node')} above its leaf, on the path to the root."
    )
    script.step(view.changed(update.position), caption, "set", "This update: 0 comparisons")
    for done, node in enumerate(above, 1):
        _combine(script, view, node, above[done:].__contains__, f"This update: {count(done, 'comparison')}")
