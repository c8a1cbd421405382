"""A document's bytes, within the limit."""

from pathlib import Path

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_FILE_BYTES


def file_bytes(path: Path, name: str) -> bytes:
    with path.open("rb") as stream:
        data = stream.read(MAX_FILE_BYTES + 1)
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"{name}: larger than the limit of {MAX_FILE_BYTES // 2**20} MB.")
    return data
