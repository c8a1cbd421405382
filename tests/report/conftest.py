"""Small runs, made without the pipeline."""

import pytest

from corrigenda.audit.check import Check, Witness
from corrigenda.audit.tables.table import Table
from corrigenda.folder.recorded import Difference, Finding
from corrigenda.folder.schema.findings import Recorded
from corrigenda.folder.schema.paper import SECTIONS, Paper
from corrigenda.report.model import PaperResult, Run

HOSTILE = (
    "<script>alert(1)</script> {{ 7*7 }} \"'><img src=//x.invalid onerror=alert(1)> ]]> "
    "[a](b) | **c** ``` &amp; $d$"
)
_SOURCES = {
    "cell": {"printed": "table.csv", "python": "solver:f"},
    "value": {"printed": {"a": "1"}, "python": "solver:f"},
    "equation": {"printed": "a = b", "premises": "solver:f"},
    "claim": {"holds_if": "a < 1", "python": "solver:f"},
    "referee": {"python": "solver:f"},
}


class Make:
    hostile = HOSTILE

    def entry(self, kind, item, reading, comment="", decisive=False):
        return Recorded(
            kind=kind,
            item=item,
            reading=reading,
            comment=comment,
            changes_conclusion=decisive,
            mismatches=[],
        )

    def finding(self, kind, item, verdict="match", row="", entry=None, **fields):
        wrong = verdict == "mismatch"
        texts = {"printed": "0.0160" if wrong else "0.0116", "computed": "0.01159012345"}
        texts["suggestion"] = "0.0116" if wrong else ""
        if kind == "equation":
            texts = {"printed": "s = M/I", "computed": "", "suggestion": "s = M*z/I" * wrong}
        fields = {"column": ""} | texts | fields
        return Finding(kind, item, Check(row=row, verdict=verdict, **fields), entry)

    def wrong(self, kind, item, reading, comment="", decisive=False, **fields):
        entry = self.entry(kind, item, reading, comment, decisive)
        return self.finding(kind, item, "mismatch", entry=entry, **fields)

    def result(self, *findings, paper=None, item=None, **fields):
        """A paper with just the items and recorded entries that these findings need."""
        data = {"format": 1, "id": "demo", "title": "A demonstration", "findings": []}
        for finding in findings or [self.finding("value", "unused")]:
            items = data.setdefault(SECTIONS[finding.kind], {})
            items[finding.item] = _SOURCES[finding.kind] | (item or {})
            if finding.recorded and finding.recorded not in data["findings"]:
                data["findings"].append(finding.recorded)
        model = Paper.model_validate(data | (paper or {}))
        fields = {"reference": model.id, "hashes": {"paper.yaml": "ab" * 32}} | fields
        return PaperResult(model, findings=list(findings), **fields)

    def run(self, *results, strict=False):
        return Run(list(results), "paper,kind\n", {"commit": "c" * 40}, strict)


@pytest.fixture(scope="session")
def make():
    return Make()


@pytest.fixture(scope="session")
def hostile_run(make):
    """Markup, template code, control characters and an endless word in every text there is."""
    text = f"{HOSTILE} \x00\x1b[2J\u202e\ud800\n# heading\n{'W' * 150}"
    safe = text.replace("\ud800", "")  # the paper format refuses a lone surrogate
    everywhere = {"row": text, "column": text, "note": text}
    witness = Witness({text: text}, text, text)
    findings = [
        make.wrong("cell", "table1", "misprint", safe, True, cell=(0, 1), **everywhere),
        make.finding("cell", "table1", "unchecked", printed=text, computed=text, **everywhere),
        make.finding("value", "v", "near", **everywhere),
        make.wrong("equation", "eq1", "possibly extraction", safe, witness=witness, **everywhere),
        make.finding("equation", "eq2", "unchecked", printed=text, **everywhere),
        make.finding("equation", "eq3", "unchecked", printed="", **everywhere),
        make.finding("claim", "c", "mismatch", printed=text, computed=text, **everywhere),
        make.wrong("referee", "r", "not reproduced", safe, **everywhere),
    ]
    described = {"title": safe, "label": safe, "where": safe, "note": safe}
    paper = dict.fromkeys(("title", "original_title", "citation", "transcription"), safe) | {
        "authors": [safe],
        "caveats": [safe],
        "inputs": {safe: {"value": [safe], "status": "inferred", "note": safe}},
        "studies": {"s": described | {"python": "solver:f"}},
        "figures": {"fig1": described | {"python": "solver:f"}},
    }
    svg = (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 60" onload="alert(1)">'
        '<script>alert(1)</script><rect id="filters" width="9" height="9"/></svg>'
    )
    table = Table([text, text], [[text, text]])
    result = make.result(
        *findings,
        paper=paper,
        item=described,
        reference=text,
        hashes={text: text},
        differences=[Difference("gone", "cell", "table1", text, str(n), text) for n in range(12)],
        printed_tables={"table1": table},
        studies={"s": table},
        figures={"fig1": svg},
        downloads={"tables/table1.csv": text},
    )
    failed = make.result(paper={"id": "论文", "title": safe}, failure=text)
    return Run([result, failed], text, {text: text})
