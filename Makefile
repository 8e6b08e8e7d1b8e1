PYTHON ?= python3
PORT ?= 8000
VENV ?= .venv
BIN = $(VENV)/bin
INSTALL = $(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable

.PHONY: run test lint lint-js benchmark

run: $(VENV)/.installed
	$(BIN)/railbid serve --demo --port $(PORT)

test: $(VENV)/.installed-dev
	$(BIN)/railbid compile
	$(BIN)/pytest --numprocesses 3 --dist worksteal $(PYTEST_FLAGS)

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

lint-js: node_modules/.installed
	$(PYTHON) .ci/lint_js.py

benchmark: $(VENV)/.installed-dev
	$(BIN)/python -m benchmarks.engines $(PROBLEMS)

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Railbid needs Python 3.11 or later: set PYTHON")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) .
	touch $@

$(VENV)/.installed-dev: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) '.[dev]'
	touch $@ $(VENV)/.installed

node_modules/.installed: package.json
	npm install --include=dev --no-package-lock --ignore-scripts --no-audit --no-fund --loglevel=error
	touch $@
