"""The page at /suffix-lcp."""

from rmqviz.web import shell

shell.page("suffix-lcp")
