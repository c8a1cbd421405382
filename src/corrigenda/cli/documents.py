"""The commands that start from a document."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from corrigenda.cli.common import Cores, Format, finish

Encoding = Annotated[
    str | None, typer.Option(metavar="NAME", help="The document's, such as gb18030.")
]


class ScanFormat(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"
    github = "github"


def scan(
    documents: Annotated[
        list[str], typer.Argument(metavar="DOCUMENT...", help="Such as main.tex or paper.pdf.")
    ],
    form: Annotated[ScanFormat, typer.Option("--format")] = ScanFormat.table,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write results/ and report/ there.")
    ] = None,
    cores: Cores = None,
    encoding: Encoding = None,
) -> None:
    """Audit documents against themselves. Runs no code.

    Finds what a table's cells say of one another, and which formulas can be decided as they stand.
    To silence one place, put `% corrigenda: ignore REASON` on its line or the line above, or
    `<!-- corrigenda: ignore REASON -->`.
    """
    from corrigenda.runner.scan import run_scan

    finish(lambda: run_scan(documents, form.value, out, cores, encoding), resumes=False)


def show(
    document: Annotated[
        str, typer.Argument(metavar="DOCUMENT[#ITEM]", help="Such as main.tex or paper.pdf#table2.")
    ],
    form: Annotated[Format, typer.Option("--format")] = Format.table,
    encoding: Encoding = None,
) -> None:
    """List a document's items, or print one as it is read.

    DOCUMENT is LaTeX (a file, a folder or an archive), PDF, docx, HTML, JATS or Markdown. ITEM is a
    label, or a printed number such as table2, eq7 or fig3. Runs no code.
    """
    from corrigenda.runner.show import run_show

    finish(lambda: run_show(document, form.value, encoding))


def new(
    directory: Annotated[Path, typer.Argument(metavar="DIR")],
    document: Annotated[
        str | None,
        typer.Option("--from", metavar="DOCUMENT", help="List this document's items instead."),
    ] = None,
    encoding: Encoding = None,
    example: Annotated[
        bool, typer.Option("--example", help="Write the tutorial's manuscript instead.")
    ] = False,
) -> None:
    """Write a small working paper folder to edit."""
    from corrigenda.runner.new import copy_example, draft_paper, new_paper

    if example and document is not None:
        raise typer.BadParameter("Give --example or --from, not both.")
    if example:
        finish(lambda: copy_example(directory))
    if document is None:
        finish(lambda: new_paper(directory))
    finish(lambda: draft_paper(directory, document, encoding))
