"""The traced calculation.

A calculator is plain arithmetic on numbers that it takes from a sheet. A `Sheet` hands out floats, and the result
is the verdict. When a report wants the working, the same calculator runs on a `TracingSheet`, whose numbers are
terms that remember the arithmetic done to them. One expression thus gives both the value and the printed formula.
"""
