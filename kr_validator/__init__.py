"""Audit the guy wires of an overhead line design against KR E-03110 Rev.4."""
