from corrigenda import testing
from corrigenda.runner.frames import diff
from corrigenda.runner.scan import scan

__all__ = ["diff", "scan", "testing"]
