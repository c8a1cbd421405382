"""What the Snakefile calls.

Snakemake runs no handler of a module, so all that a result's truth depends on is done on loading,
or by the jobs. The handlers only add a summary, and a report of the papers that did not fail.
"""

import functools
import os
import sys
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from corrigenda.audit.errors import InputError
from corrigenda.pipeline import files
from corrigenda.pipeline.currency.receipts import outdated
from corrigenda.pipeline.outcome import announce
from corrigenda.pipeline.plan import Plan, make_plan
from corrigenda.pipeline.settings import HOME, Settings, default_config
from corrigenda.pipeline.workspace import ownership
from corrigenda.pipeline.workspace.lock import LOCK_HELD, Busy, lock
from corrigenda.pipeline.workspace.prepare import prepare

# Keeps the lock until Snakemake exits.
_held = ExitStack()


@dataclass(frozen=True)
class Loaded:
    plan: Plan
    outdated: Mapping[str, str]


def load(workflow: Any, config: Mapping[str, Any]) -> Loaded:
    """`workflow` is Snakemake's own object."""
    out = Path(workflow.modifier.modify_path("results")).parent
    with _plain_errors():
        plan = _plan(workflow, config)
        if not workflow.is_main_process:
            # A cluster node, which is told what to run.
            return Loaded(plan, {})
        try:
            if LOCK_HELD not in os.environ:
                _hold(out.resolve())
        except Busy:
            if not workflow.output_settings.dryrun:
                raise
            return Loaded(plan, outdated(plan, out))
        return Loaded(plan, prepare(plan, out))


def on_start(loaded: Loaded) -> None:
    """A job on a cluster may wait long before it can withdraw the report itself."""
    if loaded.outdated:
        ownership.remove(loaded.plan.report.results, Path())


def on_success(loaded: Loaded) -> None:
    if files.OUTCOME.exists() and LOCK_HELD not in os.environ:
        announce(Path())


def on_error(loaded: Loaded) -> None:
    """The report rule cannot run without all its inputs, yet the other papers deserve a report."""
    from corrigenda.pipeline.collect import failure_of
    from corrigenda.pipeline.steps import report

    plan = loaded.plan
    files.receipt(plan.report.name).unlink(missing_ok=True)
    if failure_of(plan.report.after, Path()):
        with _plain_errors():
            ownership.refuse_foreign(plan.report.results, Path())
            ownership.remove_all_but(set(plan.paths()), Path())
            ownership.publish(plan.report.name, report.run(plan))
        on_success(loaded)


def _plan(workflow: Any, config: Mapping[str, Any]) -> Plan:
    homes = [Path(str(workflow.current_basedir)).parent.parent, HOME]
    if not (is_main := workflow.modifier.is_main_snakefile()):
        # snakedeploy copies config/ into the project, for its user to edit.
        homes.insert(0, Path())
        # The config is often the whole of the importing workflow's.
        config = {name: config[name] for name in config if name in Settings.model_fields}
    home = next(place for place in homes if (place / "config/papers").is_dir()).resolve()
    return make_plan({**default_config(home if is_main else HOME), **config}, home)


@functools.cache
def _hold(out: Path) -> None:
    """Once, though a module is loaded again for each `use rule`."""
    _held.enter_context(lock(out))


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        print(f"Error: {error}", file=sys.stderr, flush=True)
        _held.close()
        # Snakemake would print a traceback for anything raised here, SystemExit included.
        os._exit(2)
