.PHONY: crosscheck

crosscheck: $(PADECERT) ## check the claims again in PARI/GP, with no FLINT
	@bash scripts/install_packages.sh --check gp
	@$(PADECERT) export --lemmas lemmas --output $(BUILD)/crosscheck.gp
	@bash scripts/crosscheck.sh $(BUILD)/crosscheck.gp
