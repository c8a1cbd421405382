"""Pairs what names alone could not, from the cells that both tables are seen to hold.

Numbers may say which rows and columns take part. Which goes with which must also follow from their
labels or their order, so that of a table and the same with two columns swapped only one can pass.
"""
