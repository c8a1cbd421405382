"""One module for each kind of relation. Each has a `RULE`, and `families(view)` to try."""

from corrigenda.scanning.tables.relations import baselines, orders, pairs, shares, steps, totals

KINDS = totals, orders, pairs, steps, baselines, shares
