"""From the cells of a schedule to a design, and back."""
