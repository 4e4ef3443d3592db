"""Spreading the report on a large package over several processes."""
