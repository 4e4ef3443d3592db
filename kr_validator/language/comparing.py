"""The one comparison behind every verdict, which printed figures must agree with."""

TOLERANCE = 1e-9


def within(demand: float, capacity: float) -> bool:
    """Equality passes, within a relative tolerance that only forgives floating point. An unknown never does."""
    limit = float(capacity)  # a term would record the sum
    return demand <= limit + abs(limit) * TOLERANCE
