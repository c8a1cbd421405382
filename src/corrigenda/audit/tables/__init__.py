"""Grids of text: file readers, pairing and comparison."""
