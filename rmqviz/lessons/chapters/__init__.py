"""Chapters that belong to several lessons alike."""
