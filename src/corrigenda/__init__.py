"""Recompute what a paper prints, and say what holds."""

import importlib

# Loaded on first use, so that the package and each job of the pipeline start at once.
# __init__.pyi shows them to type checkers.
_HOMES = {"diff": "corrigenda.runner.frames", "scan": "corrigenda.runner.scan"}

__all__ = [*_HOMES, "testing"]


def __getattr__(name: str) -> object:
    if name == "testing":
        return importlib.import_module("corrigenda.testing")
    if name in _HOMES:
        return getattr(importlib.import_module(_HOMES[name]), name)
    raise AttributeError(f"module 'corrigenda' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
