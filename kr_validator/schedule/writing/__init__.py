"""From a design to a template or a schedule."""
