"""Knows our files by their content, so that no other is replaced or removed.

Each job keeps a ledger of hashes in `results/` and in `report/`, beside the files that it vouches
for, so either folder can be deleted alone.
"""

import contextlib
import functools
import glob
import hashlib
import json
import shutil
from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path

from corrigenda.audit.errors import InputError
from corrigenda.pipeline import files
from corrigenda.pipeline.currency.facts import file_digest, signature

# A log is written bit by bit and may end anywhere, so it is known by its first line.
LOG_HEADING = "Corrigenda log. The next run replaces it."

_TOPS = ("results", "report")
_LEDGERS = ".written"


def publish(job: str, outputs: Mapping[Path, str], out: Path = Path()) -> None:
    """The ledger comes first, so that a crash leaves no file without an entry."""
    hashes = {
        path: hashlib.sha256(files.encoded(text)).hexdigest() for path, text in outputs.items()
    }
    _enter(job, hashes, out)
    for path, text in outputs.items():
        files.write_atomically(out / path, text)


def refuse_foreign(paths: Iterable[Path], out: Path) -> None:
    """Stops the run if one of these, which it would replace or delete, is not as we left it."""
    ledger = _read_all(out)
    for path in paths:
        if (out / path).exists() and not _is_ours(path, ledger, out):
            what = "was edited after Corrigenda wrote it" if path in ledger else ""
            raise InputError(
                f"{(out / path).absolute()} {what or 'was not written by Corrigenda'}, and would "
                "be replaced. Move it or delete it, or choose another --out."
            )


def remove(paths: Iterable[Path], out: Path) -> None:
    """Removes those that are as we left them, and folders that this leaves empty."""
    ledger = _read_all(out)
    for path in paths:
        if (out / path).exists() and _is_ours(path, ledger, out):
            # Another job may be doing the same.
            (out / path).unlink(missing_ok=True)
            with contextlib.suppress(OSError):
                for parent in path.parents[:-2]:
                    (out / parent).rmdir()


def remove_all_but(planned: set[Path], out: Path) -> None:
    written = set(_read_all(out))
    for path in written:
        for partial in (out / path).parent.glob(f".{glob.escape(path.name)}.*.partial"):
            partial.unlink()
    logs = {path.relative_to(out) for path in out.glob("results/**/logs/*.log")}
    remove(sorted((written | logs) - planned), out)


def is_output(file: Path) -> bool:
    """Whether a run, into whichever folder, has written a file of this name."""
    for top in file.parents[:3]:
        if top.name in _TOPS and (top.parent / files.STATE).is_dir():
            path = file.relative_to(top.parent)
            return _is_our_log(file) or path in _read_all(top.parent)
    return False


def adopt_earlier_output(out: Path) -> Path | None:
    """Version 0.1 listed its files by name alone, so they are ours only once a copy is safe."""
    listing = out / files.STATE / "written.json"
    try:
        names = [Path(name) for name in json.loads(listing.read_bytes())]
    except (OSError, ValueError, TypeError):
        return None
    present = [
        p for p in names if _is_inside(p) and files.STATE not in p.parents and (out / p).is_file()
    ]
    copy = next(p for n in range(1, 10**6) if not (p := out / f"results/earlier-run-{n}").exists())
    for path in present:
        (copy / path).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy2(out / path, copy / path)
    _enter("earlier", {path: file_digest(out / path) for path in present}, out)
    listing.unlink()
    shutil.rmtree(out / files.STATE / "stamps", ignore_errors=True)
    return copy if present else None


def _is_ours(path: Path, ledger: Mapping[Path, set[str]], out: Path) -> bool:
    if files.STATE in path.parents:
        return True
    try:
        return _is_our_log(out / path) or file_digest(out / path) in ledger.get(path, ())
    except OSError:
        return False


def _is_our_log(file: Path) -> bool:
    if (file.parent.name, file.suffix) != ("logs", ".log"):
        return False
    with file.open("rb") as stream:
        return stream.read(len(LOG_HEADING)) in (LOG_HEADING.encode(), b"")


def _is_inside(path: Path) -> bool:
    return len(path.parts) > 1 and path.parts[0] in _TOPS and ".." not in path.parts


def _enter(job: str, hashes: Mapping[Path, str], out: Path) -> None:
    for top in {path.parts[0] for path in hashes}:
        ledger = out / top / _LEDGERS / f"{job}.json"
        # What the job no longer writes stays listed until it has been removed.
        entries = {path: known for path, known in _read(ledger).items() if (out / path).exists()}
        entries |= {path: known for path, known in hashes.items() if path.parts[0] == top}
        text = json.dumps({str(path): entries[path] for path in sorted(entries)}, indent=1)
        files.write_atomically(ledger, text)


def _read_all(out: Path) -> Mapping[Path, set[str]]:
    ledgers = (file for top in _TOPS for file in (out / top / _LEDGERS).glob("*.json"))
    return _merged(frozenset((file.absolute(), signature(str(file))) for file in ledgers))


@functools.lru_cache(maxsize=4)
def _merged(ledgers: frozenset[tuple[Path, str]]) -> Mapping[Path, set[str]]:
    merged = defaultdict(set)
    for ledger, _ in ledgers:
        for path, known in _read(ledger).items():
            merged[path].add(known)
    return dict(merged)


def _read(ledger: Path) -> dict[Path, str]:
    try:
        entries = {
            Path(name): str(known) for name, known in json.loads(ledger.read_bytes()).items()
        }
    except (OSError, ValueError, AttributeError):
        return {}
    return {path: known for path, known in entries.items() if _is_inside(path)}
