"""The page at /sqrt-rmq."""

from rmqviz.web import shell

shell.page("sqrt-rmq")
