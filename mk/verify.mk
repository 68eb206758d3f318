.PHONY: verify merge tables recheck

RUN_OPTIONS := --out $(call quote,$(value OUT)) --lemmas lemmas \
    --work $(call quote,$(or $(value WORK),$(BUILD)/work)) \
    $(call option,--jobs,$(JOBS)) $(call option,--method,$(METHOD)) \
    $(call option,--direct-max,$(DIRECT_MAX)) $(call option,--roots-max,$(ROOTS_MAX))
VERIFY := $(PADECERT) verify --s-max $(S_MAX) $(RUN_OPTIONS) \
    $(if $(filter 1,$(RESUME)),--resume) $(call option,--shard,$(SHARD))
# merge and recheck have defaults of their own.
GIVEN_S_MAX := $(if $(filter-out file,$(origin S_MAX)),--s-max $(S_MAX))
CERTS := $(call quote,$(value OUT)/certs)

# A build that fails or is interrupted must not leave the last run's verdict standing. This does
# what results_begin does, before there is a program to do it.
RESULTS := $(call quote,$(value OUT)/results)
VERDICTS := summary.json dashboard.md junit.xml brief.pdf report.pdf report.html \
    $(patsubst %,tables/%.tex,cases errata claims theorems theorems-coq experiment-errors) \
    figures/dissipation.svg figures/zeros.svg
withdraw_verdicts = $(if $(SHARD),:,rm -f -- $(foreach file,$(VERDICTS),$(RESULTS)/$(file)) && \
    { [[ ! -d $(RESULTS) ]] || echo '{"finished": false}' >$(RESULTS)/run.json; })

# $(call build_afresh,GOAL,PROGRAMS): after a failed build, only the programs that still build are
# left. So the run goes on, and shows the others as errors instead of running their old code.
build_afresh = $(MAKE) --keep-going --silent $(1) || \
    { rm -f $(2); $(MAKE) --keep-going $(1) >/dev/null 2>&1; test -x $(PADECERT); }

verify: ## prove and check everything; write certs/ and results/
	@$(withdraw_verdicts)
	@rm -f $(filter-out $(CHECKERS),$(wildcard $(BUILD)/lemmas/*))
	@+$(call build_afresh,all,$(PADECERT) $(CHECKERS))
	@$(VERIFY)
	@ls $(CHECKERS) >/dev/null

.PHONY: $(CHECKER_NAMES:%=verify-%) $(CHECKER_NAMES:%=programs-%)
$(CHECKER_NAMES:%=programs-%): programs-%: $(PADECERT) $(BUILD)/lemmas/%
$(CHECKER_NAMES:%=verify-%): verify-%:
	@$(withdraw_verdicts)
	@+$(call build_afresh,programs-$*,$(PADECERT) $(BUILD)/lemmas/$*)
	@$(VERIFY) $*

# Any other name is left to padecert, which suggests the nearest.
verify-%: $(PADECERT) FORCE ## run one checker, lemmas/NAME.c
	@$(VERIFY) -- $(call quote,$*)

merge: ## join the parts made with SHARD=k/n into one run
	@$(MAKE) --silent all || { $(withdraw_verdicts); false; }
	@$(PADECERT) merge $(GIVEN_S_MAX) $(RUN_OPTIONS)

tables: $(PADECERT) ## write results/tables/ again from certs/
	@$(PADECERT) tables --out $(call quote,$(value OUT))

recheck: $(PADECERT) ## replay the certificates in certs/, and compare them with lemmas/
	@$(PADECERT) recheck --lemmas lemmas $(GIVEN_S_MAX) -- $(CERTS)
