"""Files carried inside the page as data URIs."""

import re
from base64 import b64encode
from dataclasses import dataclass

from corrigenda.report.errata import errata_sheet
from corrigenda.report.letter import errata_letter
from corrigenda.report.model import Run

# What the figures and downloads may take together; the page as a whole should stay under 5 MB.
_ROOM = 3_100_000
_LEAST_ROOM_FOR_DOWNLOADS = 600_000
_MEDIA_TYPES = {"csv": "text/csv", "md": "text/markdown", "tex": "application/x-tex"}
_VIEW_BOX = re.compile(r'viewBox="0 0 (\d{1,5}(?:\.\d+)?) (\d{1,5}(?:\.\d+)?)"')


@dataclass(frozen=True)
class Download:
    # Where the run wrote it, from the output folder.
    path: str
    # Empty if the file is too large to carry.
    uri: str

    @property
    def filename(self) -> str:
        return "-".join(self.path.split("/")[1:])


def data_uri(media_type: str, data: bytes) -> str:
    return f"data:{media_type};base64,{b64encode(data).decode()}"


def text_uri(media_type: str, text: str) -> str:
    return data_uri(f"{media_type};charset=utf-8", text.encode(errors="replace"))


def svg_size(svg: str) -> tuple[int, int] | None:
    """In CSS pixels, so that the page does not shift under a link as the figures load."""
    box = _VIEW_BOX.search(svg, 0, 2_000)
    return (round(float(box[1]) * 4 / 3), round(float(box[2]) * 4 / 3)) if box else None


def downloads(run: Run) -> dict[str, Download]:
    """Every file by its path. The findings, then the smallest, are carried while there is room."""
    texts: dict[str, str] = {}
    for result in run.papers:
        paper = result.paper.id
        texts |= {f"results/{paper}/{path}": text for path, text in result.downloads.items()}
        texts[f"report/errata/{paper}.md"] = errata_sheet(result)
        texts[f"report/errata/{paper}.tex"] = errata_letter(result)
    by_size = sorted(texts.items(), key=lambda pair: len(pair[1]))
    figures = sum(len(svg) for result in run.papers for svg in result.figures.values())
    room = max(_ROOM - figures * 4 // 3, _LEAST_ROOM_FOR_DOWNLOADS)
    files = {}
    for path, text in [("results/findings.csv", run.findings_csv), *by_size]:
        media_type = _MEDIA_TYPES[path.rpartition(".")[2]]
        uri = text_uri(media_type, text) if len(text) <= room else ""
        files[path] = Download(path, uri if len(uri) <= room else "")
        room -= len(files[path].uri)
    return files
