"""Every method on the same input: whether they agree, and what each of them pays."""
