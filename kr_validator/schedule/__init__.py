"""This package turns the cells of a schedule into a design, and back."""
