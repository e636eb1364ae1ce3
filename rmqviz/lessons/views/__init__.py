"""Pictures of the structures, shared by the lessons that show them."""
