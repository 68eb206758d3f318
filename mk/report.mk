.PHONY: figures report setup-report test-browser

PAPER ?=## the paper's LaTeX source, whose displays `report` sets beside our statements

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

# The assembler reads these files into the program.
$(BUILD)/obj/lemmas/padecert/prose.o: docs/second-subdiagonal.md
$(BUILD)/obj/verify/report/beside.o: verify/report/beside.tex
$(BUILD)/obj/verify/report/paper_displays.o: verify/report/paper_displays.tex
$(BUILD)/obj/verify/paper/tex_macros.o: verify/paper/tex_prelude.tex
$(BUILD)/obj/verify/paper/tex_vocabulary.o: verify/paper/tex_vocabulary.txt
$(BUILD)/obj/verify/document/document.o: $(addprefix verify/document/,preamble.tex head.html search.js)
