"""A tree as DOT, for Graphviz."""

from rmqviz.model.tree import Tree
from rmqviz.scene.metrics import printable
from rmqviz.scene.theme import Theme


def _string(text: str) -> str:
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def dot_source(tree: Tree, title: str, theme: Theme) -> str:
    """Nodes go by their labels, so the file reads back as the same tree."""
    node, names = theme.roles["node"], list(map(_string, tree.labels))
    lines = [
        f"digraph {_string(title)} {{",
        f'  graph [ordering=out, bgcolor="{theme.paper}"];',
        (
            f'  node [style=filled, fontname=Helvetica, fillcolor="{node.fill}", color="{node.stroke}", '
            f'fontcolor="{node.ink}"];'
        ),
        f'  edge [arrowhead=none, color="{node.stroke}"];',
        # Graphviz reads entities in a label, and keeps names that begin with % for itself.
        *(f"  {name} [label={name.replace('&', '&amp;')}];" for name in names),
        *(f"  {names[tree.parent[child]]} -> {names[child]};" for child in tree.by_parent.tolist()),
    ]
    return "\n".join([*lines, "}", ""])
