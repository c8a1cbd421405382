"""JSON, or one JSON value to a line, with every number as it was written."""

import json
import re
from typing import Any

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_NESTING
from corrigenda.audit.tables.names import distinct

# A header such as `[m],[s]` is no JSON, but these are, even when broken.
_MUST_BE = re.compile(r'\s*(?:\{\s*"|\[\s*[\[{])')
# With the comments that programs write around JSON.
_SPACE = re.compile(r"(?:\s+|(?://|#).*)*+")
_SURROGATE = re.compile("[\ud800-\udfff]")


def json_tree(text: str, source: str) -> Any:
    """Lists and dicts of text, or None if it is not JSON."""
    at = _skipped(text, 0)
    if not text.startswith(("[", "{"), at):
        return None
    decoder = json.JSONDecoder(
        parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=_object
    )
    values, start = [], at
    try:
        while (at := _skipped(text, at)) < len(text):
            value, at = decoder.raw_decode(text, at)
            values.append(value)
        if all(isinstance(value, list | dict) for value in values):
            return _as_text(values if values[1:] else values[0])
    except json.JSONDecodeError as error:
        if _MUST_BE.match(text, start):
            raise InputError(
                f"{source}, line {error.lineno}: not valid JSON: {error.msg}."
            ) from None
    except RecursionError:
        raise InputError(f"{source}: nested deeper than the limit of {MAX_NESTING}.") from None
    return None


def _skipped(text: str, at: int) -> int:
    space = _SPACE.match(text, at)
    return space.end() if space else at


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A name that stands twice must not lose its first value."""
    found = dict(pairs)
    if len(found) == len(pairs):
        return found
    return dict(zip(distinct([name for name, _ in pairs]), (v for _, v in pairs), strict=True))


def _as_text(node: Any) -> Any:
    if isinstance(node, str):
        return node.strip() if node.isascii() else _SURROGATE.sub("\ufffd", node.strip())
    if isinstance(node, list):
        return [_as_text(child) for child in node]
    if isinstance(node, dict):
        return {_as_text(name): _as_text(child) for name, child in node.items()}
    return "" if node is None else json.dumps(node)
