"""Text and files into a `Problem`, or an `InputError` that names the cause. `reader.read` is the way in."""
