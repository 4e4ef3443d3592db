"""The questions that a schedule leaves open, and their answers."""
