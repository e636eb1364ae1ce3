"""The page at /lecture."""

from rmqviz.web import shell

shell.page("lecture")
