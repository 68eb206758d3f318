.PHONY: soundness

SOUNDNESS_CASES ?= 100000## random claims for `make soundness`
SOUNDNESS_SEED ?= 1## the seed of the first of them

soundness: $(BUILD)/tests/test_soundness ## compare the prover with brute force on random claims
	@SOUNDNESS_CASES=$(call quote,$(SOUNDNESS_CASES)) \
	    SOUNDNESS_SEED=$(call quote,$(SOUNDNESS_SEED)) $<
