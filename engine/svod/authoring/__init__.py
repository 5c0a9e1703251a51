"""Tools for those who write, check and look through clause files."""
