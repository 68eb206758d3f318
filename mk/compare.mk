.PHONY: compare edit-trial

EDITS ?= 300## how many edits `edit-trial` makes, or all

NEEDS_PAPER = $(if $(value PAPER),,$(error name the paper's LaTeX source, as in PAPER=paper.tex))

compare: $(PADECERT) ## compare the displays of PAPER with the claims
	@$(NEEDS_PAPER)$(PADECERT) compare --lemmas lemmas -- $(call quote,$(value PAPER))

edit-trial: $(PADECERT) ## edit PAPER's displays at random; `compare` must notice
	@$(NEEDS_PAPER)bash scripts/edit_trial.sh $(PADECERT) $(call quote,$(value PAPER)) lemmas \
	    $(call quote,$(value EDITS)) 1
