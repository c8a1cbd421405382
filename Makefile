PYTHON ?= python3
VENV := .venv/bin/python
INSTALL := $(VENV) -m uv pip install --quiet --compile-bytecode --no-deps --python $(VENV)
PINS := $(VENV) -m uv pip compile --quiet --universal --generate-hashes --python-version 3.11 \
	--no-header --no-annotate pyproject.toml --group build

.PHONY: report test lint generated pins

report: .venv/installed
	.venv/bin/corrigenda run

test: .venv/installed-dev
	$(VENV) -m pytest -n auto --maxprocesses 4 --dist worksteal

lint: .venv/installed-dev
	.venv/bin/ruff check
	.venv/bin/ruff format --check
	.venv/bin/mypy
	.venv/bin/lint-imports
	.venv/bin/snakefmt --check Snakefile workflow
	$(VENV) scripts/lint_workflow.py

# The tracked files that are made from the code: JSON schemas, errata and the rule graph.
generated: report
	$(VENV) scripts/generate.py

pins: .venv/installed-dev
	$(PINS) --group dev -o requirements-dev.txt
	$(PINS) --constraint requirements-dev.txt -o requirements.txt

$(VENV):
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and \
		"Corrigenda needs Python 3.11 or later. Name one: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv || { rm -rf .venv; exit 1; }

.venv/installed: requirements.txt pyproject.toml | $(VENV)
	sed -n '/^uv==/,/[^\\]$$/p' requirements.txt > .venv/uv.txt
	$(VENV) -m pip install --quiet --disable-pip-version-check --require-hashes -r .venv/uv.txt
	$(INSTALL) --require-hashes -r requirements.txt
	$(INSTALL) --no-build-isolation --editable .
	$(VENV) -m compileall -q src
	touch $@

.venv/installed-dev: requirements-dev.txt .venv/installed
	$(INSTALL) --require-hashes -r requirements-dev.txt
	touch $@
