"""`python -m rmqviz`."""

import sys

from rmqviz.cli import main

sys.exit(main())
