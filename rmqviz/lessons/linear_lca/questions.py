"""What predict mode asks in the idea and the proof. The walk-through asks those of the two lessons that it joins."""

from rmqviz.scene.shapes import Picture
from rmqviz.teaching.script import Script


def what_twins_share(script: Script, picture: Picture) -> None:
    nodes, levels, places = "Their nodes", "Their levels", "Where their minima lie"
    script.ask(
        "twins",
        (),
        picture,
        "Two blocks from different parts of a tree take the same steps. What must they have in common?",
        [places],
        "The same steps make the same shape, at any height.",
        choices=(nodes, places, levels),
        slips={
            nodes: "The same moves can be made anywhere in the tree. That is why we still need E.",
            levels: "They may start on different levels. Only the shape is the same.",
        },
    )


def whole_blocks_only(script: Script, picture: Picture) -> None:
    same, higher, lower = "Nothing", "We may get an ancestor of the LCA", "We may get a node under the LCA"
    script.ask(
        "widened",
        (),
        picture,
        "Suppose that we drop the small tables, and take the two end blocks whole. What can go wrong?",
        [higher],
        "The range grows at both ends. What can that do to its minimum?",
        choices=(same, lower, higher),
        slips={
            same: "Before u and after v the walk may be outside the LCA's subtree, nearer the root.",
            lower: "A wider range still holds the LCA, so its smallest level cannot grow.",
        },
    )
