PYTHON ?= python3
BIN := .venv/bin
HOME_DIR ?= home
BACKEND ?= sqlite
PYTEST_ARGS ?= -n 2 --dist loadfile

# Each test starts several interpreters, which would all compile the source again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test lint bench

run: .venv/installed
	@tools/install-packages run
	@$(BIN)/society init --home "$(HOME_DIR)" $(if $(PORT),--port $(PORT)) --demo
	@exec $(BIN)/society serve --home "$(HOME_DIR)"

test: .venv/installed-test
	@tools/install-packages run test
	SOCIETY_TEST_BACKEND=$(BACKEND) $(BIN)/pytest $(PYTEST_ARGS)

lint: .venv/installed-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	tools/check-types

bench: .venv/installed-test
	@tools/install-packages run test bench
	$(BIN)/python -m benchmarks $(ONLY)

.PHONY: docs
docs: .venv/installed-test
	$(BIN)/sphinx-build --quiet --fresh-env --fail-on-warning --keep-going docs build/docs

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.11 $(MAKECMDGOALS)")'
	@$(PYTHON) -c 'import ensurepip' 2>/dev/null || tools/install-packages venv
	$(PYTHON) -m venv .venv

.venv/installed: setup.py | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	@touch $@

.venv/installed-test: setup.py | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[test]'
	@touch $@ .venv/installed
