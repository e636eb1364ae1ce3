"""Library Checker's static RMQ with ac-library-python's segment tree: `python atcoder_rmq.py FILE`."""

import sys
from pathlib import Path

from atcoder.segtree import SegTree


def answers(values: list[int], lefts: list[int], ends: list[int]) -> list[int]:
    tree = SegTree(min, 1 << 62, values)
    return list(map(tree.prod, lefts, ends))


if __name__ == "__main__":
    n, _, *numbers = map(int, Path(sys.argv[1]).read_bytes().split())
    print("\n".join(map(str, answers(numbers[:n], numbers[n::2], numbers[n + 1 :: 2]))))
