"""Opens a PDF file or says why not, and holds the sizes past which one is refused."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import BinaryIO

import pypdfium2
import pypdfium2.raw as raw

from corrigenda.audit.errors import InputError

MAX_BYTES = 512 * 2**20
MAX_PAGES = 5_000
MAX_PAGE_GLYPHS = 50_000
MAX_PAGE_OBJECTS = 200_000
MAX_FORM_DEPTH = 16
# PDFium asks for a stream in small pieces, which is slower.
_READ_WHOLE = 16 * 2**20


class PageRefused(Exception):
    """One page cannot be read. The message says why, and the other pages are not spoilt."""


@contextmanager
def open_pdf(path: Path, name: str) -> Iterator[pypdfium2.PdfDocument]:
    try:
        if (size := path.stat().st_size) > MAX_BYTES:
            raise InputError(f"{name}: the PDF is larger than {MAX_BYTES // 2**20} MB.")
        stream = path.open("rb")
    except OSError as error:
        raise InputError(f"{name}: cannot be read: {error.strerror}.") from None
    with (
        stream,
        closing(parsed(stream.read() if size < _READ_WHOLE else stream, name)) as document,
    ):
        if len(document) > MAX_PAGES:
            raise InputError(f"{name}: the PDF has more than {MAX_PAGES:,} pages. Split it.")
        yield document


def parsed(source: BinaryIO | bytes, name: str) -> pypdfium2.PdfDocument:
    try:
        return pypdfium2.PdfDocument(source)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            cause = "the PDF is encrypted. Save a copy without the password."
        else:
            cause = "the file is damaged, or is no PDF. Download or export it again."
        raise InputError(f"{name}: {cause}") from None


@contextmanager
def open_page(document: pypdfium2.PdfDocument, number: int) -> Iterator[pypdfium2.PdfPage]:
    """Pages count from 1."""
    try:
        with closing(document[number - 1]) as page:
            yield page
    except pypdfium2.PdfiumError:
        raise PageRefused("it is damaged") from None
