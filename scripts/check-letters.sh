#!/usr/bin/env bash
# Compiles letters with xelatex and pdflatex, and fails on an error, a missing glyph
# or a line that runs into the margin. Besides the given letters, by default those of the last run,
# it compiles a sample of awkward text and reads the text back from the PDF (needs pdftotext).
# Usage: scripts/check-letters.sh [LETTER.tex...]    ENGINES and KEEP=DIR are optional.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
python=${PYTHON:-$root/.venv/bin/python}
[ $# -gt 0 ] || set -- report/errata/*.tex
if [ -n "${KEEP:-}" ]; then
    work=$KEEP
else
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
fi

status=0 tried=0
for engine in ${ENGINES:-xelatex pdflatex}; do
    command -v "$engine" >/dev/null || continue
    tried=1
    mkdir -p "$work/$engine"
    cp "$@" "$work/$engine"
    "$python" "$root/scripts/awkward_letter.py" >"$work/$engine/awkward.tex"
    for letter in "$work/$engine"/*.tex; do
        stem=${letter%.tex} verdict=ok
        rm -f "$stem.pdf"
        if ! (cd "$work/$engine" && "$engine" -no-shell-escape -interaction=batchmode \
            -halt-on-error "./${letter##*/}" >/dev/null); then
            verdict="FAILED: $(grep -m1 -A2 '^!' "$stem.log" || true)"
        elif fault=$(grep -m1 -e '^Overfull \\hbox' -e '^Missing character' "$stem.log"); then
            verdict="FAILED: $fault"
        elif [ "${stem##*/}" = awkward ] &&
            ! lost=$(pdftotext -raw "$stem.pdf" - | "$python" "$root/scripts/awkward_letter.py" -); then
            verdict="FAILED: $lost"
        elif grep -q 'A font is missing' "$stem.log"; then
            verdict="ok, with marks in place of a script that it has no font for"
        fi
        echo "$engine ${letter##*/}: $verdict"
        [[ $verdict == ok* ]] || status=1
    done
done
[ $tried = 1 ] || { echo "No TeX engine is installed." >&2; exit 2; }
exit $status
