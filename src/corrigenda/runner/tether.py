"""Runs Snakemake so that it and its jobs end when the command that started them does.

After kill -9 nobody is left to stop them, but the system closes the pipe on standard input.
"""

import gc
import os
import signal
import sys
import threading


def _stop_when_orphaned(pipe: int) -> None:
    os.read(pipe, 1)
    os.killpg(0, signal.SIGKILL)


def completed(arguments: list[str], config_file: str) -> list[str]:
    """With our config after any of the user's, and all cores unless the jobs run elsewhere."""
    from snakemake.cli import parse_args
    from snakemake_interface_executor_plugins.registry import ExecutorPluginRegistry

    # Only Snakemake knows what the arguments and their profiles come to.
    given = parse_args(arguments)[1]
    added = ["--configfile", *map(str, given.configfile), config_file]
    executor = ExecutorPluginRegistry().get_plugin(given.executor or "local")
    if given.cores is None and executor.common_settings.local_exec:
        added += ["--cores", "all"]
    end = arguments.index("--") if "--" in arguments else len(arguments)
    return [*arguments[:end], *added, *arguments[end:]]


def main() -> None:
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    threading.Thread(target=_stop_when_orphaned, args=(pipe,), daemon=True).start()
    # Imports make objects that live to the end, and searching them for cycles is time lost.
    gc.set_threshold(200_000)
    from snakemake.cli import main as snakemake

    try:
        sys.argv[1:] = completed(sys.argv[2:], sys.argv[1])
        snakemake()
    except Exception as error:
        # Snakemake reports its own errors, but not those of the first reading of its arguments.
        sys.exit(f"Error: {error}")
    finally:
        gc.freeze()


if __name__ == "__main__":
    main()
