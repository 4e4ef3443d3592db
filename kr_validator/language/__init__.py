"""Both languages, and how figures, clauses and fields are printed."""
