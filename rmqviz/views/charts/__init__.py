"""Counts and costs."""
