"""The page at /hybrid."""

from rmqviz.web import shell

shell.page("hybrid")
