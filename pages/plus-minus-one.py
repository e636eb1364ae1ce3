"""The page at /plus-minus-one."""

from rmqviz.web import shell

shell.page("plus-minus-one")
