from corrigenda import testing
from corrigenda.runner.frames import diff

__all__ = ["diff", "testing"]
