"""Statements to a checked program: reuse, names, dimensions and order."""
