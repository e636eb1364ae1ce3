"""Range minimum queries and lowest common ancestors, step by step."""
