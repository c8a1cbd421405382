import math
import shlex
import sys

from corrigenda.pipeline import files, hooks
from corrigenda.pipeline.workspace.ownership import LOG_HEADING

# Validates the config, whose defaults are in config/config.yaml, and finds what is out of date.
LOADED = hooks.load(workflow, config)

# Megabytes, minutes and priority. The longest jobs start first, so that no core waits at the end.
NEEDS = {
    "solve": (1000, 60, 0),
    "referee": (1000, 60, 0),
    "equations": (1000, 30, 2),
    "figures": (1000, 30, 1),
    "curves": (1000, 10, 0),
    "compare": (500, 10, 0),
    "scan": (1000, 10, 0),
    "report": (1000, 10, 0),
}


def names(paths):
    return [str(path) for path in paths]


def ticket(job):
    """Newer than the job's output if anything that it read has changed; else its age is nothing."""
    path = str(files.ticket(job.name))
    return path if job.name in LOADED.outdated else ancient(path)


def minutes(job):
    """A cluster must not stop a job before its own time limit does."""
    return max(NEEDS[job.step][1], math.ceil((LOADED.plan.time_limit(job) or 0) / 60) + 1)


def program(wildcards):
    """A function, because Snakemake would read braces in a plain string as wildcards."""
    return shlex.join([sys.executable, "-P", "-m", "corrigenda.pipeline"])
