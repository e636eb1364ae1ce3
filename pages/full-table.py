"""The page at /full-table."""

from rmqviz.web import shell

shell.page("full-table")
