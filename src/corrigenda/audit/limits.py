"""The sizes past which a table is refused."""

from corrigenda.audit.errors import InputError

MAX_FILE_BYTES = 64 * 2**20
MAX_UNPACKED_BYTES = 128 * 2**20
MAX_CELLS = 4_000_000
MAX_COLUMNS = 16_384
MAX_CELL_LENGTH = 4_000
# Room for the largest double written without an exponent.
MAX_DIGITS = 400
MAX_EXPONENT = 999
# Lists within lists, in JSON or a .mat file.
MAX_NESTING = 32
# Not a refusal: a larger table is paired only as it stands, never turned or spread.
MAX_RESHAPED_CELLS = 200_000


def refuse_cells(count: int, source: str) -> None:
    if count > MAX_CELLS:
        raise InputError(f"{source}: more than the limit of {MAX_CELLS:,} cells.")
