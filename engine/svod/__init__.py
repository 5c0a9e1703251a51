"""A rule engine for engineering norms."""
