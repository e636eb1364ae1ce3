"""One file per algorithm. Each seeks the leftmost minimum of integer keys, or an ancestor in a `Tree`."""
