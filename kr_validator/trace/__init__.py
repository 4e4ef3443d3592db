"""The traced calculation.

A calculator is plain arithmetic on numbers that it takes from a slate. A `Slate` hands out floats, and the result
is the verdict. When a report wants the working, the same calculator runs on a `TracingSlate`, whose numbers are
terms that remember the arithmetic done to them. One expression thus gives both the value and the printed formula.
"""
