"""The page at /euler-tour."""

from rmqviz.web import shell

shell.page("euler-tour")
