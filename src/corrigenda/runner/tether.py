"""Runs Snakemake so that it and its jobs end when the command that started them does.

After kill -9 nobody is left to stop them, but the system closes the pipe on standard input.
"""

import gc
import os
import signal
import sys
import threading

from corrigenda.pipeline import warm


def _stop_when_orphaned(pipe: int) -> None:
    os.read(pipe, 1)
    os.killpg(0, signal.SIGKILL)


def completed(arguments: list[str], config_file: str) -> tuple[list[str], bool]:
    """The arguments to give Snakemake, and whether the jobs will run on this machine.

    Our config comes after any of the user's. Only local jobs are held to this machine's cores.
    """
    from snakemake.cli import parse_args
    from snakemake_interface_executor_plugins.registry import ExecutorPluginRegistry

    # Only Snakemake knows what the arguments and their profiles come to.
    given = parse_args(arguments)[1]
    added = ["--configfile", *map(str, given.configfile), config_file]
    executor = ExecutorPluginRegistry().get_plugin(given.executor or "local")
    local = executor.common_settings.local_exec
    if local and given.cores is None:
        added += ["--cores", "all"]
    end = arguments.index("--") if "--" in arguments else len(arguments)
    return [*arguments[:end], *added, *arguments[end:]], local


def main() -> None:
    # Imports make objects that live to the end, and searching them for cycles is time lost.
    gc.set_threshold(200_000)
    config_file, address, *arguments = sys.argv[1:]
    starter = warm.start(address)
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    threading.Thread(target=_stop_when_orphaned, args=(pipe,), daemon=True).start()
    from snakemake.cli import main as snakemake

    try:
        sys.argv[1:], local = completed(arguments, config_file)
        if starter and local:
            os.environ[warm.ADDRESS] = address
        elif starter:
            os.kill(starter, signal.SIGKILL)
        snakemake()
    except Exception as error:
        # Snakemake reports its own errors, but not those of the first reading of its arguments.
        sys.exit(f"Error: {error}")
    finally:
        # Snakemake's scheduler leaves a timer, for which Python would wait a second on exit.
        for thread in threading.enumerate():
            if isinstance(thread, threading.Timer):
                thread.cancel()
        gc.freeze()


if __name__ == "__main__":
    main()
