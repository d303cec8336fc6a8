# Checks of the quantum count that take minutes. docs/quantum.md has their results.

LONG_TEST = cargo test --locked --release
LONG_FLAGS = -- --ignored --nocapture --test-threads 1

.PHONY: validate-curves validate-singular quantum-table decoder-bound typical-plan

validate-curves: need-m4 ## Count over 300 random curves of genus 1 to 3 by brute force, classically and by simulation
	$(LONG_TEST) --test quantum $(LONG_FLAGS) hundreds_of_random_curves hundreds_of_seeds

validate-singular: need-m4 ## The same for over 300 singular curves and other models, and simulate their table
	$(LONG_TEST) --test quantum $(LONG_FLAGS) singular::

quantum-table: need-m4 ## Simulate the table of smooth curves, for their counts and their L-polynomials
	$(LONG_TEST) --test quantum --test lpoly $(LONG_FLAGS) the_whole_table within_its_reach

decoder-bound: need-m4 ## Test the decoder's error bound on an ideal sampler
	$(LONG_TEST) --lib $(LONG_FLAGS) over_many_trials

typical-plan: need-m4 ## Measure how often the typical plan of an estimate is enough
	$(LONG_TEST) --lib $(LONG_FLAGS) typical_plan_is_enough
