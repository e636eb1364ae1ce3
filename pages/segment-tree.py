"""The page at /segment-tree."""

from rmqviz.web import shell

shell.page("segment-tree")
