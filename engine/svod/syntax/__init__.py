"""Text to tree, with source spans."""
