"""A checked program to Python functions, and their cache."""
