"""DOCUMENT#ITEM, taken apart without reading anything."""

import os
from pathlib import Path


def split_reference(reference: str, base: Path) -> tuple[str, str]:
    """The file and the item, which may be empty. Either may have a # of its own."""
    if "#" not in reference or os.path.exists(base / reference):
        return reference, ""
    cuts = [i for i, character in enumerate(reference[:4096]) if character == "#"] or [4096]
    cut = next((i for i in reversed(cuts) if i and os.path.exists(base / reference[:i])), cuts[-1])
    return reference[:cut], reference[cut + 1 :]
