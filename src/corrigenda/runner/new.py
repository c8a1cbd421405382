"""`corrigenda new`: writes a small working paper folder."""

import re
import shlex
from pathlib import Path

from corrigenda.audit.errors import InputError
from corrigenda.folder.json_schema import json_schema
from corrigenda.folder.schema.paper import Paper
from corrigenda.pipeline.files import write_atomically
from corrigenda.pipeline.settings import HOME


def new_paper(directory: Path) -> int:
    starter = sorted(path for path in (HOME / "config/starter").iterdir() if path.is_file())
    contents = {path.name: path.read_text("utf-8") for path in starter}
    name = re.sub(r"\W+", "_", directory.resolve().name).strip("_")[:60] or "paper"
    contents["paper.yaml"] = contents["paper.yaml"].replace("id: starter", f'id: "{name}"')
    contents[".paper.schema.json"] = json_schema(Paper)
    if present := [file for file in contents if (directory / file).exists()]:
        raise InputError(f"{directory / present[0]} exists already. Nothing was written.")
    for file, text in contents.items():
        write_atomically(directory / file, text)
    print(f"Wrote {', '.join(path.name for path in starter)} in {directory}.")
    print(f"Next: corrigenda run {shlex.quote(str(directory))}")
    return 0
