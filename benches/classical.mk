HYPELLFROB := $(abspath $(CARGO_TARGET_DIR))/hypellfrob-venv
HYPELLFROB_PACKAGES := $(foreach part,schemes ntl flint pari modules singular linbox,passagemath-$(part)==10.8.13)
HYPELLFROB_BITS ?= 28 32 36

.PHONY: bench-hypellfrob bench-pari need-pari test-classical modular-table

bench-hypellfrob: need-m4 $(HYPELLFROB)/installed ## Time counts over F_p beside hypellfrob
	cargo bench --locked --features benches --bench classical -- table "$(HYPELLFROB)/bin/python" $(HYPELLFROB_BITS)

bench-pari: build need-python3 need-pari ## Time counts of elliptic curves beside PARI; PARI_BITS="256 521:3" picks sizes
	python3 benches/pari.py "$(ZETALIFT)" $(PARI_BITS)

# Without its table of modular polynomials PARI is several times slower, which would flatter us.
need-pari:
	@command -v gp >/dev/null || { $(call install-package,pari-gp); }
	@echo 'print(#ellmodulareqn(499))' | gp -q -f -s 100M 2>/dev/null | grep -qx 2 || { $(call install-package,pari-seadata); }

test-classical: need-m4 ## Check counts at p near 2^50, elliptic curves to 521 bits and an L-polynomial of genus 20
	cargo test --locked --release --test classical -- --ignored

modular-table: need-m4 ## Generate the table of modular polynomials again
	MODULAR_TABLE=src/classical/elliptic/sea/modular_polynomials.bin cargo test --locked --release --lib -- --ignored write_the_table

$(HYPELLFROB)/installed: | need-venv
	python3 -m venv "$(HYPELLFROB)"
	"$(HYPELLFROB)/bin/pip" install --quiet --only-binary=:all: $(HYPELLFROB_PACKAGES)
	touch "$@"
