"""Bytes to text, with a refusal where the encoding would be a guess."""

import codecs
import re

from corrigenda.audit.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file. Save it as plain xlsx or CSV",
    b"%PDF-": "a PDF. Copy the table's text into a file",
    b"\x1f\x8b": "compressed. Unpack it",
}
_ADVICE = "Save it as UTF-8. A table can instead be given its encoding (diff --encoding)"
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]+")
_WESTERN_SIGNS = "\xa0±°µ¹²³×÷–—·‰§†‡…€£“”‘’«»½¼¾ºª•©®™"
_TERMINAL_COLOUR = re.compile(r"\x1b\[[0-9;]*m")
_SAMPLE = 2**16


def decode(data: bytes, source: str, encoding: str | None) -> str:
    """The text, with LF line ends and without a program's colour codes."""
    for start, what in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise InputError(f"{source}: this is {what}.")
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    encoding = marked or encoding or _detect(data, source)
    try:
        text = data.decode(encoding)
    except LookupError:
        raise InputError(f"{source}: there is no text encoding named {encoding!r}.") from None
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(f"{source}, line {line}: not valid {encoding}. {_ADVICE}.") from None
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(f"{source}, line {line}: a NUL character; this is not a text file.")
    text = _TERMINAL_COLOUR.sub("", text)
    return re.sub("\r\r?\n|[\r\f\x85\u2028\u2029]", "\n", text)


def _detect(data: bytes, source: str) -> str:
    head = data[:_SAMPLE].rstrip(b"\0")
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if abs(even - odd) > len(head) / 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    if even or odd or _decoded(data, "utf-8") is not None:
        return "utf-8"
    damaged = data.decode("utf-8", "replace")
    if len(re.findall("[^\0-\x7f\ufffd]", damaged)) > 2 * damaged.count("\ufffd"):
        return "utf-8"  # with a stray byte, whose line the refusal names
    chinese, western = _decoded(data, "gb18030"), _decoded(data, "cp1252")
    is_chinese = chinese is not None and _reads_as_chinese(chinese)
    is_western = western is not None and _reads_as_western(western)
    if is_chinese != is_western:
        return "gb18030" if is_chinese else "cp1252"
    lines = enumerate(data.split(b"\n"), 1)
    line, sample = next((n, raw) for n, raw in lines if _decoded(raw, "utf-8") is None)
    readings = " or ".join(
        f"{sample[:60].decode(name, 'replace').strip()!r} ({name})"
        for name in ("gb18030", "cp1252")
    )
    raise InputError(
        f"{source}, line {line}: not UTF-8, and the encoding is in doubt: it may read {readings}, "
        f"or be in another. {_ADVICE}."
    )


def _decoded(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None


def _reads_as_chinese(text: str) -> bool:
    """Western bytes misread as GB18030 give rare ideographs, or one inside a Latin word."""
    characters = set("".join(_BEYOND_ASCII.findall(text)))
    if any("\ue000" <= c <= "\uf8ff" for c in characters):
        return False
    common = {c for c in characters if c.encode("gb2312", "ignore") or c < "\u3400"}
    if re.search("[\u4e00-\u9fff]{2}", text):
        return len(common) >= len(characters) / 2
    return common == characters and not re.search("[a-zA-Z]{2}[\u4e00-\u9fff][a-z]", text)


def _reads_as_western(text: str) -> bool:
    """Other bytes misread as Windows-1252 give runs of accented capitals and odd signs."""
    for run in _BEYOND_ASCII.finditer(text):
        letters = [c for c in run[0] if c not in _WESTERN_SIGNS]
        if len(letters) > 2 or not all(c.isalpha() for c in letters):
            return False
        if letters and len(run[0].replace("\xa0", "")) > 1:
            around = text[max(run.start() - 1, 0) : run.start()] + text[run.end() : run.end() + 1]
            if not any(map(str.isalpha, around)) or run[0][0] in "ÂÃ":
                return False
    return True
