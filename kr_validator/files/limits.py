"""What is too big to read. Each limit is for a whole file, however many sheets it has."""

from kr_validator.language.errors import Unreadable, quoted

FILE_MB = 100
UNPACKED_MB = 400
NESTING = 32
SHEETS = 5_000
CELLS = 10_000_000
MERGED_CELLS = 3_000_000
MB = 1024 * 1024


class Allowance:
    """Counts what the sheets of one file hold, and names the sheet that passes a limit."""

    def __init__(self) -> None:
        self._limits = {"sheets": SHEETS, "cells": CELLS, "merged_cells": MERGED_CELLS}
        self._left = dict(self._limits)

    def spend(self, what: str, count: int, sheet: str) -> None:
        self._left[what] -= count
        if self._left[what] < 0:
            key = f"files.too_many_{what}" if sheet else "files.too_many_values"
            raise Unreadable(key, limit=f"{self._limits[what]:,}", sheet=quoted(sheet))
