"""The page at /compare."""

from rmqviz.web import shell

shell.page("compare")
