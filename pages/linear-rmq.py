"""The page at /linear-rmq."""

from rmqviz.web import shell

shell.page("linear-rmq")
