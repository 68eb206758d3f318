.PHONY: bench

BENCH_ROWS ?= direct ladder fresh 200 1000 2000 sums## rows of `make bench`: direct, ladder, fresh, sums or an S_MAX

bench: all ## time the checkers and `make verify` against PARI/GP, and sums against Maxima
	@bash scripts/install_packages.sh --check gp time
	@BUILD=$(BUILD) JOBS=$(JOBS) bash scripts/bench.sh $(call quote,$(value BENCH_ROWS))
