"""Reading the pictures of the lessons that climb a tree."""

import re
from math import dist

from tests.helpers import ancestors


def level(tree, node):
    return len(ancestors(tree.parent, node)) - 1


def drawn_jump(picture, key):
    """The nodes at the tail and at the head of an arrow."""
    nodes = {int(name[5:]): picture[name].centre for name in picture.named("node:")}
    ends = picture[f"arc.{key}"].points[:2], picture[f"head.{key}"].points[:2]
    return tuple(min(nodes, key=lambda node: dist(nodes[node], end)) for end in ends)


def numbers(*texts):
    return [int(digits.replace(",", "")) for text in texts for digits in re.findall(r"\d[\d,]*\d|\d", text)]
