"""The page at /preorder-lca."""

from rmqviz.web import shell

shell.page("preorder-lca")
