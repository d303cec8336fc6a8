QDK_TOOLS := $(abspath $(CARGO_TARGET_DIR))/qdk-venv

.PHONY: estimates timings qdk-parts

estimates: build need-python3 ## Rebuild the results, tables and plots in estimates/, from the stored classical timings
	sh estimates/rebuild.sh "$(ZETALIFT)"

timings: build need-python3 ## Measure the classical side of estimates/ again, in a few minutes
	python3 estimates/measure.py "$(ZETALIFT)"

qdk-parts: $(QDK_TOOLS)/installed ## Print qdk's models of the parts of `cultivation` again, for the tests
	"$(QDK_TOOLS)/bin/python" tests/data/qdk_parts.py >"$(QDK_TOOLS)/parts.tsv"
	mv "$(QDK_TOOLS)/parts.tsv" tests/data/qdk_parts.tsv

$(QDK_TOOLS)/installed: | need-venv
	python3 -m venv "$(QDK_TOOLS)"
	"$(QDK_TOOLS)/bin/pip" install --quiet qdk==1.33.1 pandas
	touch "$@"
