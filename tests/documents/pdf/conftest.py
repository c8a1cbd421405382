"""A tiny writer of PDF files, after ISO 32000-1. Places are in points from the top left."""

import re

import pytest

from corrigenda.documents.formats import pdf

WIDTH, HEIGHT = 600, 800
PROSE = "the plate bends under its own weight and the edges stay where they were held"
# Glyphs for a font that names them wrongly, as filled paths in thousandths of an em.
INK = {
    "minus": "80 230 620 45 re f",
    "plus": "80 230 620 45 re f 368 -58 45 620 re f",
    "plusminus": "80 310 620 45 re f 368 0 45 660 re f 80 0 620 45 re f",
    "times": "150 40 m 180 10 l 630 460 l 600 490 l f 150 460 m 180 490 l 630 40 l 600 10 l f",
    "blob": "150 0 400 700 re f",
}
IDEOGRAPHS = "表图续计算结果跨度挠给出了误差所示如。"


class Page:
    def __init__(self, rotate=0):
        self.content, self.rotate = [], rotate

    def raw(self, operators):
        self.content.append(operators)
        return self

    def text(self, x, y, text, size=10, state=""):
        """^{raised}, _{lowered}, ~ for a thin space, and <font:glyphs> or <white:text>."""
        shown = []
        for part in filter(None, re.split(r"([\^_]\{.*?\}|<\w+:.*?>|~|[\u3000-\u9fff]+)", text)):
            if part[0] in "^_" and part[1:2] == "{":
                rise = (0.38 if part[0] == "^" else -0.15) * size
                shown.append(f"/text {0.7 * size} Tf {rise} Ts {_string(part[2:-1])} 0 Ts")
            elif part == "~":
                shown.append("[-170] TJ")
            elif part.startswith("<white:"):
                shown.append(f"/text {size} Tf 1 g {_string(part[7:-1])} 0 g")
            elif font := re.fullmatch(r"<(\w+):(.*)>", part):
                shown.append(f"/{font[1]} {size} Tf {_string(font[2])}")
            elif part[0] in IDEOGRAPHS:
                codes = "".join(chr(65 + IDEOGRAPHS.index(c)) for c in part)
                shown.append(f"/han {size} Tf {_string(codes)}")
            else:
                shown.append(f"/text {size} Tf {_string(part)}")
        return self.raw(f"q {state} BT {x} {HEIGHT - y} Td {' '.join(shown)} ET Q")

    def line(self, x0, y0, x1, y1):
        return self.raw(f"0.4 w {x0} {HEIGHT - y0} m {x1} {HEIGHT - y1} l S")

    def shade(self, x, y, width, height, grey):
        return self.raw(f"q {grey} g {x} {HEIGHT - y - height} {width} {height} re f Q")

    def picture(self, x, y, width, height):
        return self.raw(f"q {width} 0 0 {height} {x} {HEIGHT - y - height} cm /picture Do Q")

    def prose(self, x, y, count, letters=76):
        for k in range(count):
            self.text(x, y + 12 * k, PROSE[:letters])
        return self

    def table(self, rows, x=100, y=200, rules="booktabs", step=70, pitch=14):
        """`y` is the first baseline. The rules are "booktabs", "grid" or "none"."""
        for r, row in enumerate(rows):
            for c, cell in enumerate(row):
                if cell:
                    self.text(x + step * c, y + pitch * r, cell)
        left, top, columns = x - 5, y - 10.5, len(rows[0])
        levels = {"booktabs": (0, 1, len(rows)), "grid": range(len(rows) + 1), "none": ()}[rules]
        for r in levels:
            self.line(left, top + pitch * r, left + step * columns, top + pitch * r)
        for c in range(columns + 1) if rules == "grid" else ():
            self.line(left + step * c, top, left + step * c, top + pitch * len(rows))
        return self


def _string(text):
    return f"<{text.replace('−', chr(1)).encode('cp1252').hex()}> Tj"


def _stream(text, entries=""):
    return f"<< {entries} /Length {len(text)} >>\nstream\n{text}\nendstream"


def _character_map(characters):
    pairs = " ".join(f"<{ord(a):02x}> <{ord(b):04x}>" for a, b in characters.items())
    return _stream(
        "begincmap 1 begincodespacerange <00> <ff> endcodespacerange "
        f"{len(characters)} beginbfchar {pairs} endbfchar endcmap"
    )


def build(*pages, forms=(), trailer=""):
    """`forms` are pages that others paint as /form0, /form1 and so on."""
    objects = ["<< /Type /Catalog /Pages 2 0 R >>", "", ""]

    def add(text):
        objects.append(text)
        return f"{len(objects)} 0 R"

    def drawn_font(glyphs, entries=""):
        procedures = (
            add(_stream(f"780 0 {_bounds(ink)} d1 {INK[ink]}")) for ink in glyphs.values()
        )
        return (
            "<< /Type /Font /Subtype /Type3 /FontBBox [0 -100 780 700] /FirstChar 0 /LastChar 127 "
            f"/FontMatrix [.001 0 0 .001 0 0] /Widths [{'780 ' * 128}] {entries} /CharProcs << "
            + " ".join(f"/sign{ord(c)} {p}" for c, p in zip(glyphs, procedures, strict=True))
            + " >> /Encoding << /Differences ["
            + " ".join(f"{ord(c)} /sign{ord(c)}" for c in glyphs)
            + "] >> >>"
        )

    helvetica = "/Type /Font /Subtype /Type1 /BaseFont /Helvetica"
    han = add(_character_map({chr(65 + k): c for k, c in enumerate(IDEOGRAPHS)}))
    lies = {"2": "minus", "1": "plus", "6": "plusminus", "3": "times"}
    fonts = {
        "text": f"<< {helvetica} /Encoding << /BaseEncoding /WinAnsiEncoding "
        "/Differences [1 /minus] >> >>",
        "han": f"<< {helvetica} /ToUnicode {han} /FirstChar 65 /LastChar 90 "
        f"/Widths [{'1000 ' * 26}] >>",
        "symbol": "<< /Type /Font /Subtype /Type1 /BaseFont /Symbol /ToUnicode "
        + add(_character_map({c: chr(0xF000 + ord(c)) for c in "-s"}))
        + " >>",
        "lying": drawn_font(lies, f"/ToUnicode {add(_character_map({c: c for c in lies}))}"),
        "mute": drawn_font({"\x03": "minus", "\x04": "blob", "\x05": "times"}),
    }
    image = "/Subtype /Image /Width 2 /Height 2 /ColorSpace /DeviceGray /BitsPerComponent 8"
    painted = {"picture": add(_stream("abcd", image))}
    for k, form in enumerate(forms):
        entries = f"/Subtype /Form /BBox [0 0 {WIDTH} {HEIGHT}] /Resources 3 0 R"
        painted[f"form{k}"] = add(_stream("\n".join(form.content), entries))
    fonts, painted = (" ".join(f"/{k} {v}" for k, v in d.items()) for d in (fonts, painted))
    objects[2] = f"<< /Font << {fonts} >> /XObject << {painted} >> >>"
    kids = [
        add(
            f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 {WIDTH} {HEIGHT}] /Rotate {page.rotate} "
            f"/Resources 3 0 R /Contents {add(_stream(chr(10).join(page.content)))} >>"
        )
        for page in pages
    ]
    objects[1] = f"<< /Type /Pages /Count {len(kids)} /Kids [{' '.join(kids)}] >>"
    text, offsets = "%PDF-1.4\n", ""
    for number, body in enumerate(objects, 1):
        offsets += f"{len(text):010} 00000 n \n"
        text += f"{number} 0 obj\n{body}\nendobj\n"
    size = len(objects) + 1
    return (
        f"{text}xref\n0 {size}\n0000000000 65535 f \n{offsets}"
        f"trailer\n<< /Size {size} /Root 1 0 R {trailer} >>\nstartxref\n{len(text)}\n%%EOF\n"
    ).encode("latin-1")


def _bounds(ink):
    return {
        "minus": "80 230 700 275",
        "plus": "80 -58 700 562",
        "plusminus": "80 0 700 660",
        "times": "150 10 630 490",
        "blob": "150 0 550 700",
    }[ink]


@pytest.fixture
def page():
    return Page


@pytest.fixture
def write(tmp_path):
    def write(*pages, **options):
        path = tmp_path / "paper.pdf"
        path.write_bytes(
            pages[0] if pages and isinstance(pages[0], bytes) else build(*pages, **options)
        )
        return path

    return write


@pytest.fixture
def read(write):
    return lambda *pages, **options: pdf.read(write(*pages, **options), "paper.pdf")


@pytest.fixture
def grid(read):
    def grid(*pages, **options):
        (table,) = (item for item in read(*pages, **options).items if item.kind == "table")
        return table.grid

    return grid
