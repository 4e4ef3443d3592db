"""From a JSON file, a workbook or a CSV file to the package model."""

from kr_validator.reading.submission import Source, Submission, read_package

__all__ = ["Source", "Submission", "read_package"]
