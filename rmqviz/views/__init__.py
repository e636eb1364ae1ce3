"""The pictures that lessons draw. Every coordinate is here."""
