PYTHON_BUILD := $(abspath $(CARGO_TARGET_DIR))/python
PYTHON_TOOLS := $(PYTHON_BUILD)/tools-venv
PYTHON_EXTRAS := $(PYTHON_BUILD)/extras-venv
PYTHON_SAGE := $(PYTHON_BUILD)/sage-venv
WHEEL_TOOLS := $(PYTHON_BUILD)/wheel-venv
WHEEL_USER := $(PYTHON_BUILD)/user-venv
WHEELS := $(abspath $(CARGO_TARGET_DIR))/wheels
NATIVE := $(CARGO_TARGET_DIR)/debug/lib_native.$(if $(filter Darwin,$(shell uname)),dylib,so)
STAGED := PYTHONPATH="$(PYTHON_BUILD)/site"
# The module takes Python's symbols from the interpreter that loads it, so no libpython is needed.
export PYO3_BUILD_EXTENSION_MODULE := 1

.PHONY: wheel python-module test-python test-python-extras test-sage test-wheel notebook bench-python

wheel: need-m4 $(WHEEL_TOOLS)/installed ## Build the Python wheel, in target/wheels
	rm -f "$(WHEELS)"/zetalift-*.whl
	"$(WHEEL_TOOLS)/bin/maturin" build --release --out "$(WHEELS)"

# Asking for an example gives the dependencies the features that they have under `cargo test`, whose build is then reused.
python-module: need-m4 need-python3
	cargo build --locked --workspace --lib --example time_count
	rm -rf "$(PYTHON_BUILD)/site" && mkdir -p "$(PYTHON_BUILD)/site"
	cp -R python/zetalift "$(PYTHON_BUILD)/site/"
	cp "$(NATIVE)" "$(PYTHON_BUILD)/site/zetalift/_native.abi3.so"

test-python: python-module $(PYTHON_TOOLS)/installed $(LINT_TOOLS)/installed ## Test the Python package, its docstrings and its stubs
	$(STAGED) "$(PYTHON_TOOLS)/bin/pytest" -q -p no:cacheprovider python/tests/test_module.py python/tests/test_long_work.py
	cd "$(PYTHON_BUILD)/site" && "$(abspath $(LINT_TOOLS))/bin/python" -m mypy.stubtest --mypy-config-file "$(CURDIR)/mypy.ini" zetalift

test-python-extras: python-module $(PYTHON_EXTRAS)/installed ## Go from a curve to its count through Qiskit and qoqo, and try pandas
	$(STAGED) "$(PYTHON_EXTRAS)/bin/pytest" -q -p no:cacheprovider python/tests/test_extras.py

test-sage: python-module $(PYTHON_SAGE)/installed ## Count Sage's polynomials and curves, beside Sage
	$(STAGED) "$(PYTHON_SAGE)/bin/pytest" -q -p no:cacheprovider python/tests/test_sage.py

notebook: python-module $(PYTHON_EXTRAS)/installed ## Run examples/tour.ipynb, into target/python/tour.ipynb
	cp examples/tour.ipynb "$(PYTHON_BUILD)/"
	$(STAGED) PATH="$(PYTHON_EXTRAS)/bin:$$PATH" jupyter-execute --inplace "$(PYTHON_BUILD)/tour.ipynb"

test-wheel: wheel ## Install the wheel, and run it outside the checkout with an empty PATH
	python3 -m venv --clear "$(WHEEL_USER)"
	"$(WHEEL_USER)/bin/pip" install --quiet "$(WHEELS)"/zetalift-*.whl
	cd / && test "$$(env -i "$(WHEEL_USER)/bin/zetalift" count 'y^2 = x^3' -p 5 -k 2)" = 45
	cd / && env -i "$(WHEEL_USER)/bin/python" -c 'import zetalift; assert zetalift.count("y^2 = x^3", 5, 2) == 45'

bench-python: test-wheel ## Time a small count from the wheel beside the same count in Rust
	cargo build --locked --release --package zetalift-python --example time_count
	"$(WHEEL_USER)/bin/python" benches/python_overhead.py "$(CARGO_TARGET_DIR)/release/examples/time_count"

$(WHEEL_TOOLS)/installed: PACKAGES = maturin==1.16.0
$(PYTHON_TOOLS)/installed: PACKAGES = pytest==9.2.0 sympy==1.14.0
$(PYTHON_EXTRAS)/installed: PACKAGES = pytest==9.2.0 sympy==1.14.0 pandas nbclient ipykernel \
	qiskit==2.6.3 qiskit-aer==0.18.4 qoqo==1.22.2 qoqo-quest==0.19.0
$(PYTHON_SAGE)/installed: PACKAGES = --only-binary=:all: pytest==9.2.0 $(HYPELLFROB_PACKAGES) \
	passagemath-symbolics==10.8.13 passagemath-repl==10.8.13
$(PYTHON_BUILD)/%-venv/installed: | need-venv
	python3 -m venv "$(@D)"
	"$(@D)/bin/pip" install --quiet --no-compile $(PACKAGES)
	touch "$@"
