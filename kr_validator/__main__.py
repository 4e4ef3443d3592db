import sys

from kr_validator.cli import main

sys.exit(main())
