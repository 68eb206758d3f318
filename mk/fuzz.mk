.PHONY: fuzz fuzz-programs

FUZZ_SECONDS ?= 60## how long each fuzz target runs

FUZZ_NAMES := $(patsubst tests/fuzz/fuzz_%.c,%,$(sort $(wildcard tests/fuzz/fuzz_*.c)))
FUZZERS := $(FUZZ_NAMES:%=$(BUILD)/fuzz_%)
FUZZED = BUILD=$(BUILD)/fuzz CC=clang CFLAGS='-O1 -g1 -fsanitize=fuzzer-no-link $(SANITIZERS)'

$(FUZZERS): $(BUILD)/%: $(BUILD)/obj/tests/fuzz/%.o $(LIBRARY)
	$(call say,LINK) $(CC) $(CFLAGS) -fsanitize=fuzzer $^ $(LIBS) -o $@

fuzzers: $(FUZZERS)
	@:

fuzz-programs:
	@bash scripts/install_packages.sh --check clang clang-runtime
	@$(MAKE) $(FUZZED) fuzzers

fuzz: $(FUZZ_NAMES:%=fuzz-%) ## fuzz every reader under the sanitizers (fuzz-NAME for one)

.PHONY: fuzzers $(FUZZ_NAMES:%=fuzz-%)
$(FUZZ_NAMES:%=fuzz-%): fuzz-%: fuzz-programs
	@bash scripts/fuzz.sh $(BUILD)/fuzz $* $(FUZZ_SECONDS)
