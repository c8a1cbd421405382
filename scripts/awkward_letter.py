"""A letter of awkward text and formulas, for check-letters.sh.

Without an argument it prints the letter. With `-` it reads the text of the compiled letter, and
fails unless what looks like LaTeX came out as it went in.
"""

import sys

from corrigenda.audit.check import Check
from corrigenda.audit.formulas.functions import FUNCTIONS
from corrigenda.folder.recorded import Finding
from corrigenda.folder.schema.paper import Paper
from corrigenda.report.letter import errata_letter
from corrigenda.report.model import PaperResult

MARKUP = r'[a] *b 5% #1 $x$ & } { \\ \par \input{absent} \end{document} ~ ^^5c <c> |d| "e" f--g ,,h'
SCRIPTS = (
    "Müller Čech Łoś Şen Nguyễn ½ x̄ β̂ σ_xx 3e-6 R² M₀ V‴ 邓长根 環 あ Ляпунов 한 🙂 \x00\u202e"
)
SUM = " + ".join(f"{n}*x^{n}/L" for n in range(2, 40))
FORMULAS = [
    *(f"y = {SUM}", f"y = 1/({SUM})", f"y = sqrt({SUM})", f"y = ({SUM})^2", f"y = exp({SUM})"),
    f"y = at({SUM}, x, 0, L) + e^({SUM[:99]})",
    "y = " + "*".join(f"sin({n}*x)" for n in range(30)),
    "y = " + "1/(1 + " * 15 + "x" + ")" * 15,
    "y = cases(1, x < 0 and t >= 1, x/2, x != 1, 0) ± prod(k, k, 1, inf)^2 ∓ O(x^3)",
    "y ≈ limit_above(1/x, x, 0)*limit(n, n, inf) + integral(w, x) + d(d(w, x), y) + d(w, x_1, 2)",
    "transpose(A)^2*matrix(row(a, b), row(c, d))*vector(1, 2) = row(1,2,3,4,5,6,7,8,9,10,11,12)",
    "W_star^2 + thetaprime_0^2 + Mbar_b^2 + `L2 error` + 长_й + Alpha + a__b + 2e-3^2 + a^b^c",
    " + ".join(function.usage for function in FUNCTIONS.values()),
    r"`\input{absent}` = `50%`",
    MARKUP,
]


def letter() -> str:
    text = f"{MARKUP} {SCRIPTS} {'W' * 120}"
    item = {"title": text, "note": text, "where": text}
    entries = [
        {"kind": kind, "item": "a", "reading": "misprint", "comment": text}
        for kind in ("equation", "value")
    ]
    paper = Paper.model_validate(
        {"format": 1, "id": "awkward", "title": text, "original_title": text, "authors": [text]}
        | {"citation": text, "caveats": [text], "transcription": text, "findings": entries}
        | {"equations": {"a": item | {"printed": "a = b", "premises": "a:b"}}}
        | {"values": {"a": item | {"printed": {"a": "1"}, "python": "a:b"}}}
    )
    checks = [
        Check("", "", f, "", "mismatch", suggestion=f.replace("x", "z", 1), repair="found")
        for f in FORMULAS
    ]
    findings = [Finding("equation", "a", check, paper.findings[0]) for check in checks]
    for row, printed in ((text, "-2.5e-4"), ("*", MARKUP), ("[1]", "inf")):
        check = Check(row, "", printed, "1.0", "mismatch", suggestion="1.0")
        findings.append(Finding("value", "a", check, paper.findings[1]))
    return errata_letter(PaperResult(paper, "my paper's $(folder)", {}, findings=findings))


if __name__ == "__main__":
    if not sys.argv[1:]:
        sys.stdout.buffer.write(letter().encode())
    elif "".join(MARKUP.split()) not in "".join(sys.stdin.buffer.read().decode().split()):
        print("the markup in the title is not in the PDF as it was typed")
        sys.exit(1)
