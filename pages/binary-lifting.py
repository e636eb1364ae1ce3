"""The page at /binary-lifting."""

from rmqviz.web import shell

shell.page("binary-lifting")
