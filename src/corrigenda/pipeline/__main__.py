"""What every rule runs: python -m corrigenda.pipeline TICKET."""

import gc
import os
import sys
from pathlib import Path

if __name__ == "__main__":
    # A job is mostly imports, whose objects all live to the end. Collecting less often, and not
    # at exit, saves about a sixth of its time.
    gc.set_threshold(200_000)
    from corrigenda.pipeline.currency.tickets import read_ticket
    from corrigenda.pipeline.supervisor import supervise

    path = Path(sys.argv[1]).absolute()
    # The ticket lies in the output folder, which a module's prefix may have moved.
    os.chdir(path.parents[3])
    status = supervise(read_ticket(path))
    gc.freeze()
    sys.exit(status)
