"""What a lesson is about: an array or a tree, its queries, and the notation they are written in."""
