"""Lays out clause files. Only white space ever changes."""
