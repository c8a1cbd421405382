"""Looks after the output folder: one run at a time, and no file lost that a person wrote."""
