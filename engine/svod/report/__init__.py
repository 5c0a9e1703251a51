"""Calculation notes, and the rules of a module, as HTML, Word or Markdown."""
