"""Judging a package by a rulebook, and explaining each judgement."""
