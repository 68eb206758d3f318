.PHONY: mutate

MUTANTS ?=## how many mutants `make mutate` draws (default: all)
SEED ?=## the seed of that sample

mutate: all ## change each constant, sign and operator in turn; the suite must notice
	@$(PADECERT) mutate --lemmas lemmas $(call option,--sample,$(MUTANTS)) \
	    $(call option,--seed,$(SEED)) $(call option,--jobs,$(JOBS))
