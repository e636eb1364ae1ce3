"""What a method with blocks stores, set against what one would use instead."""

from typing import NamedTuple

from rmqviz.structures.blocks import BlockRmq


class Costs(NamedTuple):
    """The `rival` method and its cells, and the named parts that a query needs `besides` the blocks' own."""

    besides: dict[str, int]
    rival: str
    rival_cells: int

    def parts(self, rmq: BlockRmq, word: str) -> dict[str, int]:
        """Everything that is stored. `word` is what a block's kind is called."""
        blocks = len(rmq.kinds)
        own = {f"a {word} for each block": blocks, "the shared tables": rmq.table_cells}
        return self.besides | own | {"B": blocks, "M, over the blocks": rmq.summary.cells}
