"""One file per format, all made from the same steps. `save` is the way in."""
