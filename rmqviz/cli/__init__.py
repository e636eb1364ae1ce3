"""The `rmqviz` command."""

from rmqviz.cli.commands import main

__all__ = ["main"]
