"""The page at /sqrt-lca."""

from rmqviz.web import shell

shell.page("sqrt-lca")
