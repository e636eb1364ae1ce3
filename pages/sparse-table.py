"""The page at /sparse-table."""

from rmqviz.web import shell

shell.page("sparse-table")
