"""Proposes checks from a document alone, and has audit/ carry them out.

Were this package named `scan`, importing it would replace the function `corrigenda.scan`.
"""
