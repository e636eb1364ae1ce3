"""LCA by an Euler tour and the ±1 structure over its levels. ⟨O(n), O(1)⟩."""

from rmqviz.model.tree import Tree
from rmqviz.structures.euler_tour import Tour, TourLca
from rmqviz.structures.plus_minus_one import PlusMinusOne


class LinearLca(TourLca[PlusMinusOne]):
    def __init__(self, tree: Tree, block_size: int | None = None) -> None:
        tour = Tour(tree)
        super().__init__(tree, tour, PlusMinusOne(tour.L, block_size))
