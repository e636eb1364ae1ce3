"""What goes wrong if…: tempting changes to a method, each tried on the user's own input."""
