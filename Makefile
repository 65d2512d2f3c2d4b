PYTHON ?= python3
PORT ?= 8080
DROP ?= drop
VENV ?= .venv
export CAPTURE_GATEWAY_DATA ?= $(CURDIR)/data

INSTALL = $(VENV)/bin/pip install --quiet --constraint constraints.txt --editable

.PHONY: run demo test lint lock

run: $(VENV)/.run
	@exec $(VENV)/bin/capture-gateway serve --port $(PORT) --drop "$(DROP)"

demo: $(VENV)/.run
	@exec $(VENV)/bin/capture-gateway demo

test: $(VENV)/.dev
	$(VENV)/bin/pytest --numprocesses auto --maxprocesses 4 --dist worksteal $(ARGS)

lint: $(VENV)/.dev
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy
	$(VENV)/bin/lint-imports

# Pins the newest version of everything that pyproject.toml allows.
lock:
	$(PYTHON) -m venv --clear build/lock
	build/lock/bin/pip install --quiet --editable ".[dev]"
	build/lock/bin/pip freeze --exclude-editable > constraints.txt

$(VENV)/bin/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: try make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/.run: pyproject.toml constraints.txt | $(VENV)/bin/pip
	$(INSTALL) .
	@touch $@

$(VENV)/.dev: pyproject.toml constraints.txt | $(VENV)/bin/pip
	$(INSTALL) ".[dev]"
	@touch $@ $(VENV)/.run
