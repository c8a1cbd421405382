"""The range of each input that the paper prints rounded."""

from decimal import Decimal

from corrigenda.folder.load import PaperFolder


def intervals(folder: PaperFolder) -> dict[str, tuple[float, float]]:
    """From the digits in paper.yaml, since 0.140 claims more than 0.14."""
    found = {}
    for name, entry in folder.paper.inputs.items():
        if not entry.rounded:
            continue
        if type(entry.value) not in (int, float):
            raise folder.error(("inputs", name, "rounded"), "only a single number can be rounded.")
        value = Decimal(folder.tree.text_at("inputs", name, "value").replace("−", "-"))
        half = Decimal(5).scaleb(int(value.as_tuple().exponent) - 1)
        found[name] = float(value - half), float(value + half)
    return found
