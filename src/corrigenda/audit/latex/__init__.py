"""LaTeX as tokens and as printed text, for cells, formulas and documents alike."""
