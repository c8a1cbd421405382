"""Errata: what they say, written out in Markdown here and as a letter by report/letter.py."""

from corrigenda.report.errata.sheet import errata_page, errata_sheet

__all__ = ["errata_page", "errata_sheet"]
