PYTHON ?= python3
BIN := .venv/bin
HOME_DIR ?= home
BACKEND ?= sqlite
PYTEST_ARGS ?= -n 2

# Each test starts several interpreters, which would all compile the source again.
unexport PYTHONDONTWRITEBYTECODE

prepare = @tools/install-packages $(1) && $(BIN)/python -m tests.support.host.browser_files

.PHONY: run test test-system lint bench

run: .venv/installed
	@tools/install-packages run
	@$(BIN)/society init --home "$(HOME_DIR)" $(if $(PORT),--port $(PORT)) --language de --demo
	@exec $(BIN)/society serve --home "$(HOME_DIR)"

ifeq ($(BACKEND),sqlite)
test: .venv/installed-test
	$(call prepare,run test)
	SOCIETY_TEST_TIER=first $(BIN)/pytest $(PYTEST_ARGS)
else
test: .venv/installed-test
	$(call prepare,run test test-system)
	SOCIETY_TEST_BACKEND=$(BACKEND) $(BIN)/pytest $(PYTEST_ARGS)
endif

# The pass on PostgreSQL also shows that neither further modules nor the order matter to a test.
# With PYTEST_ARGS, one pass may find no test: pytest's status 5.
test-system: .venv/installed-test
	$(call prepare,run test test-system)
	@SOCIETY_TEST_TIER=system $(BIN)/pytest $(PYTEST_ARGS); sqlite=$$?; \
	SOCIETY_TEST_BACKEND=postgresql SOCIETY_TEST_BESIDE=royalties \
		SOCIETY_TEST_ORDER=reversed $(BIN)/pytest $(PYTEST_ARGS); \
	case $$sqlite$$? in 00 | 05 | 50) ;; *) exit 1 ;; esac

lint: .venv/installed-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	tools/check-types

bench: .venv/installed-test
	@tools/install-packages run test test-system bench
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

# The sword2 client pins an lxml that no longer builds, and imports `imp`.
.venv/installed-test: setup.py | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[test]'
	$(BIN)/pip install --quiet --upgrade --no-deps --target .venv/sword2 \
		sword2==0.3 httplib2==0.18.1 'zombie-imp; python_version >= "3.12"'
	@touch $@ .venv/installed
