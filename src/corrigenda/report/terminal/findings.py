"""One finding in full, as `corrigenda check` prints it."""

from corrigenda.folder.recorded import Finding
from corrigenda.report.text import one_line


def describe(finding: Finding) -> str:
    check = finding.check
    place = one_line(", ".join(filter(None, (finding.item, check.row, check.column))))
    if check.verdict == "match" and finding.kind in ("cell", "value"):
        numbers = one_line(f"printed {check.printed}, computed {check.computed}")
        lines = [f"match      {place}: {numbers}"]
    else:
        fields = ("source", "printed", "read_as", "computed", "suggestion", "cause", "note")
        lines = [f"{check.verdict:<11}{place}"]
        lines += [
            f"  {name.replace('_', ' '):<12}{one_line(text)}"
            for name in fields
            if (text := getattr(check, name))
        ]
    return "\n".join(lines)
