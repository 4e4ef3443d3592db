"""What is too big to judge. Each is far above any real design."""

POLES = 200_000
GUYS = 100_000
PARTS = 2_000_000
"""Objects of every kind, once types are spelt out."""
GUYS_ON_A_POLE = 50
LOADS_ON_A_LEG = 100
CROSSINGS_OF_A_GUY = 50
PROBLEMS_SHOWN = 50
