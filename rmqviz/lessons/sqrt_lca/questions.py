"""What predict mode asks about sections."""

from rmqviz.teaching.script import Script
from rmqviz.views.sections import SectionSearch, SectionView
from rmqviz.views.tree import node_key

_JUMP, _CLIMB = "Jump a section", "Climb to a parent"


def target(script: Script, view: SectionView, column: int) -> None:
    lca, node = view.lca, int(view.tree.preorder[column])
    if view.tree.level(node) < lca.size or not script.asks("target"):
        return
    script.ask(
        "target",
        (node,),
        view.about_to_fill(column),
        f"Where does {view.cell(node)} point? Pick the node in the tree.",
        [node_key(int(lca.P[node]))],
        "Climb until you have just left the node's section.",
        "node:",
        slips={
            node_key(int(lca.tree.parent[node])): "That is in the same section. P leaves the section.",
            node_key(lca.tree.root): "That is too far. P stops on the last level of the section above.",
        },
    )


def move(script: Script, search: SectionSearch, moves: int, reads: int) -> None:
    (u, v), name = search.pairs[moves], search.tree.name
    if u == v or not script.asks("move", every=1):
        return
    script.ask(
        "move",
        (u, v),
        search.after(moves, reads),
        f"u is node {name(u)} and v is node {name(v)}. What is the next move?",
        [_JUMP if moves < search.jumps else _CLIMB],
        "Compare P[u] with P[v].",
        choices=(_JUMP, _CLIMB),
        slips={
            _JUMP: "Both have the same P, so a jump could pass the LCA.",
            _CLIMB: "Their P differ, so the LCA is above the deeper one's section. A jump is safe.",
        },
    )
