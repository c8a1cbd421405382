#!/usr/bin/env bash
# Installs the committed project outside the checkout, and reproduces all five papers from it.
#
#   scripts/check-install.sh wheel|sdist|git [oldest]
#
# `oldest` takes the oldest supported version of each dependency instead of the pinned one, and
# so another BLAS. Run `make report test` first: the verdicts are compared with the checkout's.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
uv=$checkout/.venv/bin/uv
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
place="$scratch/it's a \"path\" 论文"
mkdir "$place"
cd "$place"

case ${1:-} in
    wheel | sdist)
        "$uv" build --quiet "--$1" --no-build-isolation --python "$checkout/.venv/bin/python" \
            --out-dir "$scratch/dist" "$checkout"
        package=$(echo "$scratch"/dist/corrigenda-*)
        ;;
    git) package="git+file://${checkout// /%20}" ;;
    *) echo "usage: $0 wheel|sdist|git [oldest]" >&2; exit 2 ;;
esac
versions=(--constraint "$checkout/requirements.txt")
if [ "${2:-}" = oldest ]; then
    versions=(--resolution lowest-direct --requirements "$checkout/pyproject.toml")
fi
"$uv" venv --quiet --python "$checkout/.venv/bin/python" env
"$uv" pip install --quiet --compile-bytecode --python env/bin/python "${versions[@]}" "$package"
"$uv" pip list --quiet --python env/bin/python | grep -E '^(numpy|scipy|matplotlib) '

touch before
env/bin/corrigenda run --out "out put"
env/bin/corrigenda new "my 'own' 论文"
env/bin/corrigenda run "my 'own' 论文" --out own
# The readers of documents, and the libraries that only they load.
env/bin/corrigenda new fin --example
env/bin/corrigenda scan fin/main.pdf || [ $? = 1 ]
env/bin/corrigenda show 'fin/main.pdf#fig1' --format csv | sed -n 1,2p
echo '<table><tr><th>x<th>u (inch)<tr><td>1<td>2.00</table>' >table.html
env/bin/python -c "import corrigenda
assert list(corrigenda.diff('table.html', {'x': [1], 'u (m)': [0.0508]}).verdict) == ['match']"
written=$(find env -newer before)
[ -z "$written" ] || { echo "The run wrote into its environment: $written" >&2; exit 1; }

env/bin/python - "$checkout/results/findings.csv" "out put/results/findings.csv" <<'PYTHON'
import csv, sys

def verdicts(path):
    with open(path, encoding="utf-8", newline="") as stream:
        names = ("paper", "kind", "item", "row", "column", "verdict")
        return {tuple(row[name] for name in names) for row in csv.DictReader(stream)}

ours, theirs = map(verdicts, sys.argv[1:])
if ours != theirs:
    sys.exit(f"Verdicts differ from the checkout's: {sorted(ours ^ theirs)}")
print(f"All {len(ours)} verdicts equal the checkout's.")
PYTHON
