"""Formulas in LaTeX, read onto the one tree and written back. See docs/notation.md."""
