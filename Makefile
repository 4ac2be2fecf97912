# docs/development.md describes these targets. ARGS goes to pytest, or to the target's tool.
PYTHON := tools/python
ARGS :=
# A file's tests share costly fixtures, so each file stays with one worker.
WORKERS := --numprocesses auto --maxprocesses 4 --dist loadfile

.PHONY: demo setup runtime lint types pytest test test-qgis-3.40 test-qgis-3.44 test-windows zip benchmark replay \
	screenshots docs sample translations-extract translations-compile

demo: runtime
	@$(PYTHON) -m demo

setup:
	@tools/setup

runtime:
	@tools/setup runtime

lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m flake8

types: setup
	cd .dev/plugins && ../../$(PYTHON) -m mypy --config-file ../../pyproject.toml

pytest: setup
	$(PYTHON) -m pytest $(WORKERS) $(ARGS)

test: lint types pytest

test-qgis-3.40:
	tools/in-debian trixie tools/python -m pytest $(WORKERS) $(ARGS)

test-qgis-3.44:
	tools/in-conda qgis-3.44 tools/setup
	tools/in-conda qgis-3.44 tools/python -m pytest $(WORKERS) $(ARGS)

test-windows:
	tools/windows-python -m pytest -p support.without_qgis $(WORKERS) $(ARGS)

zip: runtime
	@$(PYTHON) -m plugin_zip dist/ng911_qa.zip

benchmark: runtime
	$(PYTHON) -m benchmark $(ARGS)

replay: runtime
	@$(PYTHON) -m replay $(ARGS)

screenshots: setup
	QT_QPA_PLATFORM=xcb xvfb-run --auto-servernum --server-args="-screen 0 1600x1000x24" $(PYTHON) -m screenshots $(ARGS)

docs: runtime
	$(PYTHON) -m reference_docs

sample: runtime
	$(PYTHON) -m sample_county --shipped

translations-extract: runtime
	@$(PYTHON) -m translations extract

translations-compile: runtime
	$(PYTHON) -m translations compile
