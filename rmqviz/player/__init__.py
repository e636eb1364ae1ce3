"""The player: plain JavaScript modules that draw and tween a deck, and the Python that hands one to them."""
