"""The programs that rmqviz is measured beside."""
