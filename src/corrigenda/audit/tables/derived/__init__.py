"""Cells that follow from other cells of their table, and so need no solver."""
