"""JUnit XML: a suite for each paper and a test case for each check.

GitLab shows an outcome's text and most GitHub reporters its message, so both are written.
GitLab also drops a case whose class and name repeat another's.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from corrigenda.folder.recorded import ERROR, Difference, Finding
from corrigenda.report.model import PaperResult, Run
from corrigenda.report.names import command, located
from corrigenda.report.text import one_line, printable


@dataclass(frozen=True)
class _Case:
    kind: str
    name: str
    outcome: Literal["failure", "error", "skipped"] | None = None
    message: str = ""
    details: str = ""
    source: str = ""


def junit_xml(run: Run) -> str:
    root = Element("testsuites", name="Corrigenda")
    for result in run.papers:
        suite = SubElement(root, "testsuite", name=result.paper.id)
        seen: Counter[tuple[str, str]] = Counter()
        for case in _cases(result, run.strict):
            name = one_line(case.name)
            seen[case.kind, name] += 1
            if (repeat := seen[case.kind, name]) > 1:
                name += f" ({repeat})"
            classname = f"{result.paper.id}.{case.kind}"
            element = SubElement(suite, "testcase", classname=classname, name=name, time="0")
            if case.outcome:
                message = ": ".join(filter(None, (case.source, case.message)))
                outcome = SubElement(element, case.outcome, message=one_line(message))
                outcome.text = printable(f"{case.message}\n{case.details}").strip()
        _add_counts(suite)
    _add_counts(root)
    del root.attrib["skipped"]  # the Jenkins schema allows it on a suite only
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _add_counts(element: Element) -> None:
    tags = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
    for attribute, tag in tags.items():
        element.set(attribute, str(sum(1 for _ in element.iter(tag))))
    element.set("time", "0")


def _cases(result: PaperResult, strict: bool) -> Iterator[_Case]:
    if result.failure is not None:
        yield _Case("run", "jobs", "error", "The paper's jobs failed.", result.failure)
    pending: dict[tuple[str, ...], list[Difference]] = {}
    for d in result.differences:
        pending.setdefault((d.kind, d.item, d.row, d.column), []).append(d)
    for finding in result.findings:
        key = (finding.kind, finding.item, finding.check.row, finding.check.column)
        case = _case(result, finding, pending.pop(key, []), strict)
        yield replace(case, source=finding.check.source)
    # What is left was recorded for a check that no longer exists.
    for (kind, item, row, column), differences in pending.items():
        yield _Case(kind, located(item, row, column), "failure", _changes(differences))


def _case(
    result: PaperResult, finding: Finding, differences: list[Difference], strict: bool
) -> _Case:
    check, recorded = finding.check, finding.recorded
    kind, name = finding.kind, located(finding.item, check.row, check.column)
    if check.cause == ERROR:
        return _Case(kind, name, "error", check.note)
    if differences:
        return _Case(kind, name, "failure", _changes(differences), _details(result, finding))
    if check.verdict == "mismatch":
        reading = f" ({recorded.reading})" if recorded and recorded.reading else ""
        message = f"Recorded mismatch{reading}. {recorded.comment}" if recorded else "Mismatch."
        outcome: Literal["failure", "skipped"] = "skipped" if recorded and not strict else "failure"
        return _Case(kind, name, outcome, message, _details(result, finding))
    if check.verdict == "unchecked":
        return _Case(kind, name, "skipped", f"Unchecked. {check.note}")
    return _Case(kind, name)


def _changes(differences: list[Difference]) -> str:
    return "; ".join(f"{difference.change}: {difference.message}" for difference in differences)


def _details(result: PaperResult, finding: Finding) -> str:
    check = finding.check
    facts = {
        "source": check.source,
        "printed": check.printed,
        "computed": check.computed,
        "suggestion": check.suggestion,
        "note": check.note,
        "reproduce": command(result, finding.item),
    }
    return "\n".join(f"{name}: {text}" for name, text in facts.items() if text)
