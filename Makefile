# `make help` lists the targets. Each installs what it lacks, or says how to.

CARGO_TARGET_DIR ?= target
ZETALIFT := $(abspath $(CARGO_TARGET_DIR))/release/zetalift
LINT_TOOLS := $(CARGO_TARGET_DIR)/lint-venv
PYTHON_FILES = $(shell find . -name '*.py' -not -path './target/*' -not -path './.*')
FUZZ_SECONDS ?= 600

.PHONY: build demo test test-rust test-parallel test-install test-slurm bench fuzz semver bare-library lint help

build: need-m4 ## Build target/release/zetalift
	cargo build --release --locked

demo: build ## Count three curves, classically and by simulation; then count P-256 and cost it
	@sh examples/demo.sh "$(ZETALIFT)"

test: test-rust test-python ## Run the tests of the crate and of the Python package

test-rust: need-m4 ## Run the tests of the crate
	cargo test --locked

test-parallel: need-m4 need-parallel ## Run a batch in shards under GNU parallel
	cargo test --locked --test batch -- --ignored

test-install: need-m4 need-git ## Install from git and from the packaged crate, and run each outside the checkout
	sh tests/install.sh "$(abspath $(CARGO_TARGET_DIR))"

test-slurm: build need-slurm ## Run the manual's job array on a one-node Slurm, cancel a task, and submit again
	sh tests/slurm.sh "$(ZETALIFT)"

bench: need-m4 ## Run the criterion benchmarks
	cargo bench --locked --features benches

fuzz: need-m4 ## Fuzz the parser and each file reader for FUZZ_SECONDS
	FUZZ_SECONDS=$(FUZZ_SECONDS) cargo test --locked --test fuzz -- --nocapture --test-threads 9

semver: need-m4 ## Hold the public API, the flags, the JSON keys and stored files to the last release
	cargo test --locked --test release

bare-library: need-m4 ## Check that the library builds without its default features, and without their crates
	cargo clippy --locked --lib --no-default-features -- -D warnings
	! cargo tree --locked --no-default-features --edges normal --prefix none | grep -E '^(clap|indicatif|resvg|roqoqo) '

lint: need-m4 bare-library $(LINT_TOOLS)/installed ## Check the format and lints of the Rust and the Python
	@cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
	@cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
	cargo fmt --all --check
	cargo clippy --locked --workspace --all-targets --features benches -- -D warnings
	$(LINT_TOOLS)/bin/ruff check .
	$(LINT_TOOLS)/bin/ruff format --check $(PYTHON_FILES)
	for folder in $(filter-out ./python/tests/,$(sort $(dir $(PYTHON_FILES)))); do $(LINT_TOOLS)/bin/mypy "$$folder"*.py || exit 1; done

help: ## List the targets
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1	\2/p' $(MAKEFILE_LIST) | expand -t 22

$(LINT_TOOLS)/installed: | need-venv
	python3 -m venv $(LINT_TOOLS)
	$(LINT_TOOLS)/bin/pip install --quiet ruff==0.17.8 mypy==2.5.0
	touch $@

# Installs the system package $(1), as root or through a sudo that needs no password.
define install-package
if command -v apt-get >/dev/null; then set -- "apt-get update" "apt-get install -y $(1)"; \
elif command -v dnf >/dev/null; then set -- "dnf install -y $(1)"; \
elif command -v apk >/dev/null; then set -- "apk add $(1)"; \
elif command -v pacman >/dev/null; then set -- "pacman -S --noconfirm $(1)"; \
elif command -v zypper >/dev/null; then set -- "zypper --non-interactive install $(1)"; \
elif command -v brew >/dev/null; then brew install $(1); exit; \
else echo "$(1) is missing. Install it with your system's package manager, then run make again." >&2; exit 1; fi; \
echo "Installing $(1), which this target needs."; \
if [ "$$(id -u)" = 0 ]; then as_root=; else as_root="sudo -n"; fi; \
for step; do DEBIAN_FRONTEND=noninteractive $$as_root $$step >/dev/null; status=$$?; done; \
[ $$status = 0 ] || { echo "Could not install $(1). Run this, then make again:" >&2; \
for step; do echo "  sudo $$step" >&2; done; exit 1; }
endef

# need-NAME installs the command NAME. GMP's build needs m4.
need-%:
	@command -v $* >/dev/null || { $(call install-package,$*); }

.PHONY: need-slurm
need-slurm:
	@PATH="$$PATH:/usr/sbin"; for program in munged slurmctld slurmd sbatch; do command -v $$program >/dev/null || \
	{ $(call install-package,munge slurmctld slurmd slurm-client); }; done

.PHONY: need-venv
need-venv: need-python3
	@python3 -c 'import ensurepip' 2>/dev/null || { $(call install-package,python3-venv); }

include $(wildcard */*.mk)
