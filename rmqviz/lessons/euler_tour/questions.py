"""What predict mode asks about an Euler tour."""

from rmqviz.teaching.script import Script
from rmqviz.views.tour import Query, TourView, entry_key
from rmqviz.views.tree import node_key


def next_node(script: Script, view: TourView, t: int) -> None:
    if not script.asks("next"):
        return
    tour, tree = view.tour, view.tree
    here, node = int(tour.E[t - 1]), int(tour.E[t])
    name, parent = tree.name(here), int(tree.tree.parent[here])
    slips = {}
    if node == parent:
        following = next((int(other) for other in tour.E[t : t + 300] if tour.H[other] >= t), -1)
        slips[node_key(following)] = (
            "That is the next new node, but this tour never jumps: it writes every node on the way back."
        )
    else:
        slips[node_key(parent)] = f"Not yet: node {name} has a child that the walk has not seen."
        for child in tree.tree.children(here)[:50].tolist():
            slips[node_key(child)] = (
                "The walk has been there." if tour.H[child] < t else "Children are taken from left to right."
            )
    script.ask(
        "next",
        (t,),
        view.about_to_write(t),
        f"The walk is at node {name}. Which node is written next? Pick it in the tree.",
        [node_key(node)],
        "The walk moves along one edge: down to the next child not yet seen, or else up.",
        "node:",
        slips=slips,
    )


def first_visits(script: Script, view: TourView, query: Query) -> None:
    if not script.asks("visit"):
        return
    u, v, name, picture = query.u, query.v, view.tree.name, view.pair(query)
    later = [i for i in view.entries_in_view() if view.tour.E[i] in (u, v)]
    script.ask(
        "visit",
        (u, v),
        picture,
        f"Which entry of E does H[{name(u)}] point to?"
        if u == v
        else f"Which entries of E do H[{name(u)}] and H[{name(v)}] point to?",
        dict.fromkeys([entry_key(query.l), entry_key(query.r)]),
        "H holds a position in E: where the walk first wrote that node.",
        "E:",
        slips=dict.fromkeys(map(entry_key, later), "That is a later visit. H keeps the first."),
    )


def which_node(script: Script, view: TourView, query: Query) -> None:
    if not script.asks("lca"):
        return
    tree, p = view.tree.tree, query.inner.answer
    at = view.series.say.at(p)
    slips = {node_key(tree.root): "That is a common ancestor, but not the lowest one."}
    for text, what in ((at, "the position"), (str(view.tour.L[p]), "the level")):
        if tree.n <= 300 and (mistaken := tree.find(text)) is not None:
            slips[node_key(mistaken)] = f"{text} is {what} of the minimum. Look in E for the node that stands there."
    script.ask(
        "lca",
        (query.u, query.v),
        view.located(query),
        f"The smallest level is at position {at}. Which node is the LCA? Pick it in the tree.",
        [node_key(query.answer)],
        f"Read E at position {at}.",
        "node:",
        slips=slips,
    )
