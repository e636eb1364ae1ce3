"""The page at /linear-lca."""

from rmqviz.web import shell

shell.page("linear-lca")
