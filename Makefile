PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed

.PHONY: install demo test reproduce benchmark backtest mutation damage manual lint

install: $(INSTALLED)

$(INSTALLED): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --no-compile --constraint constraints.txt --editable '.[dev]'
	touch $@

demo: install
	$(BIN)/morbirsa synth --output demo/input --insured 1000000 --seed 1 --format parquet
	$(BIN)/morbirsa run --input demo/input --output demo/output --year 2021
	@echo
	@echo "Three things to try next:"
	@echo "  1. Open demo/output/report.html in a browser."
	@echo "  2. $(BIN)/morbirsa score --output demo/output --geburtsjahr 1950 --geschlecht w --ambulant I50.13:1,2"
	@echo "  3. $(BIN)/morbirsa docs --output demo    # then open demo/lineage.html"

# Three workers keep two cores busy while one waits for the disk or for a shared build. Idle BLAS threads would spin,
# and without bytecode each of the tests' processes would compile dbt anew.
test: install
	OPENBLAS_NUM_THREADS=1 PYTHONDONTWRITEBYTECODE= $(BIN)/pytest --numprocesses 3 --dist loadfile --no-loadscope-reorder

reproduce: install
	$(BIN)/dbt build --select +reproduktion --indirect-selection empty --vars '{reproduce: true}'

benchmark: install
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[benchmark]'
	$(BIN)/python -m tools.benchmarks.scale $(ARGS)

backtest: install
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m tools.benchmarks.backtest $(ARGS)

mutation: install
	$(BIN)/python -m tools.mutation $(ARGS)

damage: install
	$(BIN)/python -m tools.damage $(ARGS)

manual: install
	$(BIN)/python python/tools/coverage_table/generate.py
	$(BIN)/python -m tools._commands_page

# This is `sqlfluff lint`, which at Python's default spends a quarter of its time collecting garbage.
lint: install
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/python -c 'import gc, sqlfluff.cli.commands as c; gc.set_threshold(100000, 20, 20); c.cli()' lint models tests/data
