.PHONY: figures report setup-report test-browser

PAPER ?=## the paper's LaTeX source, for `compare` and `report`

REPORT = $(PADECERT) report --out $(call quote,$(value OUT))

figures: $(PADECERT) ## draw results/figures/*.svg from certs/
	@$(REPORT) --figures

report: $(PADECERT) ## write results/brief.pdf, report.pdf and report.html from certs/
	@$(REPORT) $(call option,--paper,$(value PAPER))

test-browser: report ## try results/report.html in headless Chromium, at a phone's width too
	@bash scripts/install_packages.sh --check chromium
	@bash scripts/test_browser.sh $(call quote,$(value OUT)/results/report.html)

setup-report: ## install TeX, Graphviz and Poppler, for `figures` and `report`
	@bash scripts/install_packages.sh pdflatex pgfplots dot pdftoppm

# The assembler reads this file into the program.
$(BUILD)/obj/lemmas/padecert/prose.o: docs/second-subdiagonal.md
