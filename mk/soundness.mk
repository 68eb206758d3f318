.PHONY: soundness

SOUNDNESS_CASES ?= 100000## random claims of each kind for `make soundness`
SOUNDNESS_SEED ?= 1## the seed of the first of them

SOUNDNESS_TESTS := $(BUILD)/tests/test_soundness $(BUILD)/tests/test_soundness_recurrences

soundness: $(SOUNDNESS_TESTS) ## compare the prover with brute force on random claims
	@for test in $^; do SOUNDNESS_CASES=$(call quote,$(SOUNDNESS_CASES)) \
	    SOUNDNESS_SEED=$(call quote,$(SOUNDNESS_SEED)) "$$test" || exit; done
