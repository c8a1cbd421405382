"""Finds the tables on a sheet, and cuts them into cells."""
