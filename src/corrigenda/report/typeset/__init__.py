"""Formulas and prose as MathML, HTML and LaTeX, with what a correction changes picked out."""
