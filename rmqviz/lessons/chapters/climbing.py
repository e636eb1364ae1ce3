"""What the lessons that climb a tree say in the same words. A read is one look at a parent or at a stored jump."""

from rmqviz.teaching.phrases import against
from rmqviz.views.trees.tall_tree import TallTree
from rmqviz.wording import count


def plain_reads(tree: TallTree, u: int, v: int, lca: int) -> int:
    """Plain climbing reads one parent for each edge between the two nodes."""
    return tree.level(u) + tree.level(v) - 2 * tree.level(lca)


def counters(reads: int, plain: int) -> tuple[str, str]:
    return f"This query: {count(reads, 'read')}", f"Plain climbing: {count(plain, 'read')}"


def conclusion(tree: TallTree, u: int, v: int, lca: int, reads: int) -> str:
    if u == v:
        why = "a node counts as its own ancestor"
    elif lca in (u, v):
        why = "it is above the other node, and counts as its own ancestor too"
    else:
        why = "the two paths up meet there, and nowhere lower"
    plain = plain_reads(tree, u, v, lca)
    moral = ": on so short a way, the jumps did not pay" if reads >= plain else ""
    return (
        f"{tree.call(u, v)} is node {tree.name(lca)}: {why}.\nIt took {against(reads, 'plain climbing', plain)}{moral}."
    )
