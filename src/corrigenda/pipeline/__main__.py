"""What every rule runs: python -m corrigenda.pipeline TICKET."""

import gc
import sys
from pathlib import Path

from corrigenda.pipeline.warm import delegate

if __name__ == "__main__":
    ticket = Path(sys.argv[1]).absolute()
    if (status := delegate(ticket)) is None:
        # A job is mostly imports, whose objects all live to the end. Collecting less often, and
        # not at exit, saves about a sixth of its time.
        gc.set_threshold(200_000)
        from corrigenda.pipeline.supervisor import supervise

        status = supervise(ticket)
    sys.exit(status)
