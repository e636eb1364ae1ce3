"""One file per lesson. Each reads a structure and tells it as steps; `catalog` lists them."""
