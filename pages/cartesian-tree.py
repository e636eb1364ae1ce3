"""The page at /cartesian-tree."""

from rmqviz.web import shell

shell.page("cartesian-tree")
