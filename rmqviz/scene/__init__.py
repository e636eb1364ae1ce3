"""Keyed shapes with roles, on a stage of 1280 × 720 units. Knows nothing of the algorithms."""
