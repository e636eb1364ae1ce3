"""The page at /fischer-heun."""

from rmqviz.web import shell

shell.page("fischer-heun")
