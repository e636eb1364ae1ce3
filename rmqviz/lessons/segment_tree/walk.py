"""The walk-through: halve the array again and again, and keep each part's minimum."""

from collections.abc import Callable, Iterator

from rmqviz.model.problem import Problem
from rmqviz.scene.shapes import Picture
from rmqviz.structures.segment_tree import Node, SegmentTree
from rmqviz.teaching.phrases import query_opening, scan_cost
from rmqviz.teaching.script import CENTRED, Script
from rmqviz.teaching.updates import Changing
from rmqviz.views.segments import SegmentView
from rmqviz.wording import count

_CASES = {"outside": "Outside: skip it", "inside": "Inside: use it", "split": "Partly inside: split it"}
_MARKS = {"outside": ("skip", "muted"), "inside": ("use", "first"), "split": ("split", "glow")}


def bottom_up(root: Node) -> Iterator[Node]:
    """Each node after its children, from left to right."""
    todo, order = [root], []
    while todo:
        order.append(node := todo.pop())
        todo += node.halves() if node.b < node.e else ()
    return reversed(order)


def _combine(script: Script, view: SegmentView, node: Node, stale: Callable[[Node], bool], *counters: str) -> None:
    """One inner node from its children. `stale` says which other nodes are not filled yet."""
    T, series, say = view.tree.T, view.series, view.series.say
    left, right = node.halves()
    a, b, winner = int(T[left.number]), int(T[right.number]), int(T[node.number])
    if script.asks("combine"):
        picture = view.nodes(node, a, b, empty=lambda other: other == node or stale(other))
        picture.light(f"T:{node.number}", "active")
        slips = {f"T:{right.number}": "The two tie, and on a tie the left child wins."} if series.tied(a, b) else {}
        prompt = (
            f"Node {node.number:,} covers {say.span(node.b, node.e)}. "
            "From which of its children does it take its position?"
        )
        hint = "A node looks only at its two children. They hold positions: compare the values of A there."
        script.ask(
            "combine", node, picture, prompt, [f"T:{(left if winner == a else right).number}"], hint, "T:", slips=slips
        )
    picture = view.nodes(node, a, b, empty=stale)
    for child, best, role in ((left, a, "first"), (right, b, "second")):
        for key in (f"T:{child.number}", f"edge:{child.number}", series.key(best)):
            picture.light(key, role)
    picture.light(f"T:{node.number}", "answer")
    caption = (
        f"Node {node.number:,} covers {say.span(node.b, node.e)}. "
        f"Its children, {left.number:,} and {right.number:,}, know the {say.best} of each half.\n"
        f"{series.verdict(a, b, winner)}, so it stores position {say.at(winner)}."
    )
    script.step(picture, caption, "pick", *counters, kind=str(series.tied(a, b)))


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
    script.code(code, CENTRED)
    caption = (
        "Halve the array, halve the halves, and go on until single values are left: "
        f"{count(tree.depth + 1, 'level')}.\n"
        f"Each part is a node, and will hold the position of its {say.best}. Node x has the children 2x and 2x + 1."
    )
    script.step(
        view.nodes(tree.root, empty=lambda _: True), caption, "middle halves other", f"Nodes: 0 of {tree.cells:,}"
    )
    done = compared = 0
    for node in bottom_up(tree.path(0)[-2] if script.brief else tree.root):
        done, compared = done + 1, compared + (node.b < node.e)
        counters = f"Nodes: {done:,} of {tree.cells:,}", f"Comparisons: {compared:,}"

        def later(other: Node, node: Node = node) -> bool:
            return (other.e, -other.b) > (node.e, -node.b)

        if node.b < node.e:
            _combine(script, view, node, later, *counters)
            continue
        picture = view.nodes(node, empty=later)
        picture.light(f"T:{node.number}", "answer")
        picture.light(series.key(node.b), "active")
        caption = (
            f"Node {node.number:,} is a leaf: it covers {series.fact(node.b)} alone, so there is nothing to compare.\n"
            f"It stores the position, {say.at(node.b)}, and not the value."
        )
        script.step(picture, caption, "leaf", *counters)
    caption = (
        f"The tree is complete: 2n − 1 = {count(tree.cells, 'node')}, for {count(tree.work, 'comparison')}.\n"
        f"Its numbers run up to {tree.highest:,}. They can reach nearly 4n, so an array for T needs that much room."
    )
    script.step(view.nodes(tree.root), caption, "build", f"Nodes: {tree.cells:,}", f"Comparisons: {tree.work:,}")


def _query(script: Script, view: SegmentView, l: int, r: int) -> None:
    series, say, descent = view.series, view.series.say, view.tree.explain(l, r)
    code = {
        "visit": "visit(x):",
        "outside": "  if x is outside the range: stop",
        "inside": "  if x is inside the range:",
        "take": "    best = better of best and T[x]",
        "split": "  else visit(2x), visit(2x + 1)",
        "return": "visit(1), and return best",
    }
    script.code(code, CENTRED)
    seen: dict[int, str] = {}  # the case of each node visited
    span, before = say.span(l, r), -1

    def draw(node: Node, *focus: int) -> Picture:
        picture = view.nodes(node, *focus or (node.b,), l, r)
        view.mark(picture, l, r)
        for number, case in seen.items():
            view.visited(picture, number, *_MARKS[case])
        return picture

    def counters() -> tuple[str, str]:
        return f"Nodes visited: {len(seen)}", scan_cost(l, r)

    script.step(
        draw(view.tree.root),
        f"{query_opening(say, l, r)}\nFrom the root down, look for the few nodes that tile this range exactly.",
        "return",
        *counters(),
        kind="ask",
    )
    for number, b, e, case, best in descent.visits:
        node, own = Node(number, b, e), int(view.tree.T[number])
        if script.asks("case"):
            picture = draw(node)
            view.outline(picture, number)
            slips = {_CASES["inside"]: f"Some of this node lies outside {span}, and its {say.best} may be there."}
            slips |= (
                {_CASES["split"]: "No need to go deeper: the node already knows its answer."}
                if case == "inside"
                else {}
            )
            prompt = f"Node {number:,} covers {say.span(b, e)}, and the query is {span}. What do we do with it?"
            script.ask(
                "case",
                (l, r, b, e),
                picture,
                prompt,
                [_CASES[case]],
                f"Does {say.span(b, e)} share none, some or all of its positions with {span}?",
                choices=_CASES.values(),
                slips=slips,
            )
        seen[number] = case
        picture = draw(node, *([own] if case == "inside" else []))
        view.outline(picture, number)
        picture.light(series.key(best), "first")
        said = {
            "outside": f"has nothing in common with {span}.\nSkip it, and all that is under it.",
            "split": (
                f"is only partly inside {span}.\nIts {say.best} might be in the other part, so ask its two children."
            ),
            "inside": f"lies wholly inside {span}, so its answer counts, and we go no deeper.\n"
            + (
                f"{series.verdict(before, own, best)}. The best so far is {series.cell(best)}."
                if before >= 0 and case == "inside"
                else f"The best so far is {series.fact(own)}."
            ),
        }[case]
        script.step(
            picture,
            f"Node {number:,} covers {say.span(b, e)}, which {said}",
            "inside take" if case == "inside" else case,
            *counters(),
        )
        before = best
    used = [Node(*visit[:3]) for visit in descent.visits if visit[3] == "inside"]
    winner = next(node for node in used if node.b <= descent.answer <= node.e)
    picture = draw(winner, descent.answer)
    picture.light(f"T:{winner.number}", "answer")
    picture.light(series.key(descent.answer), "answer")
    caption = (
        f"{span} is tiled by {count(len(used), 'node')}, and the best is {series.fact(descent.answer)}: "
        f"the answer is position {say.at(descent.answer)}.\n"
        "Only a node that holds an end of the range is split, so at most 4 are visited on each level."
    )
    script.step(picture, caption, "return", *counters())


def _update(script: Script, view: SegmentView, position: int, apply: Callable[[], str]) -> None:
    script.code(
        {
            "set": "A[i] = the new value",
            "loop": "for each x above i, going up:",
            "pick": "  T[x] = the better of its children",
        },
        CENTRED,
    )
    said, (leaf, *above) = apply(), view.tree.path(position)[::-1]
    picture = view.nodes(leaf, position, empty=above.__contains__)
    for key in (view.series.key(position), f"T:{leaf.number}", *(f"edge:{node.number}" for node in (leaf, *above))):
        picture.light(key, "active")
    caption = (
        f"{said}\nOnly the nodes on the path from its leaf to the root can be out of date: {len(above)} above the leaf."
    )
    script.step(picture, caption, "set", "This update: 0 comparisons")
    for done, node in enumerate(above, 1):
        _combine(script, view, node, above[done:].__contains__, f"This update: {count(done, 'comparison')}")


def teach(script: Script, problem: Problem, tree: SegmentTree) -> None:
    array = Changing(problem, tree)
    view = SegmentView(tree, array.series)
    _build(script, view)
    for l, r, apply in array.operations(script, view.forget):
        if apply:
            _update(script, view, l, apply)
        else:
            _query(script, view, l, r)
