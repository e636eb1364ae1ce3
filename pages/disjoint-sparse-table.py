"""The page at /disjoint-sparse-table."""

from rmqviz.web import shell

shell.page("disjoint-sparse-table")
