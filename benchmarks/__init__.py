"""Measures rmqviz beside what a teacher would use instead. Run `scripts/bench`."""
