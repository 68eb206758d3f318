.PHONY: coq setup-coq

coq: $(PADECERT) ## have Coq's kernel accept the main results; writes results/coq.json
	@bash scripts/install_packages.sh --check coq coq-library
	@$(PADECERT) coq --lemmas lemmas --out $(call quote,$(value OUT)) --work $(BUILD)/coq \
	    --jobs $(CORES)

setup-coq: ## install Coq with its standard library, and what `setup` does
	@$(MAKE) setup
	@bash scripts/install_packages.sh coq coq-library
