.PHONY: test test-programs test-sanitize verify-sanitize coverage

# Tests run from the project's root. A unit test defines Suite *test_suite(void). To debug one,
# build it with CFLAGS=-g and run `CK_FORK=no gdb build/tests/test_NAME`.

TESTS ?=## run only these tests, as in TESTS='test_parser install'
TESTS_MAY_SKIP ?= 1## 0 fails a test that lacks an optional tool

UNIT_TESTS := $(patsubst tests/unit/%.c,$(BUILD)/tests/%,$(sort $(wildcard tests/unit/test_*.c)))
# These run none of this build's programs, or spend their time in Coq, so they are not instrumented.
CLI_TESTS := $(filter-out $(if $(INSTRUMENTED),%/coq.sh %/coq_listing.sh %/make.sh %/portability.sh),\
    $(sort $(wildcard tests/cli/*.sh)))
SUPPORT := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tests/support/*.c))
CHOSEN_TESTS := $(strip $(if $(TESTS), \
    $(filter $(foreach name,$(TESTS),%/$(name) %/$(name).sh),$(CLI_TESTS) $(UNIT_TESTS)), \
    $(CLI_TESTS) $(UNIT_TESTS)))

$(CONFIG)/check-libs: $(CONFIG)/libs
	@$(PROBE) check $(CONFIG)

$(SUPPORT) $(UNIT_TESTS:$(BUILD)/tests/%=$(BUILD)/obj/tests/unit/%.o): $(CONFIG)/check-libs

$(UNIT_TESTS): $(BUILD)/tests/%: $(BUILD)/obj/tests/unit/%.o $(SUPPORT) $(LIBRARY)
	$(call say,LINK) $(CC) $(CFLAGS) $^ $(LIBS) $$(<$(CONFIG)/check-libs) -o $@

test-programs: $(filter $(UNIT_TESTS),$(CHOSEN_TESTS)) $(if $(filter %.sh,$(CHOSEN_TESTS)),all)

test: test-programs ## run the unit and command-line tests
	@BUILD=$(BUILD) TESTS_MAY_SKIP=$(call quote,$(TESTS_MAY_SKIP)) \
	    bash scripts/run_tests.sh $(CORES) $(CHOSEN_TESTS)

SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
SANITIZED := INSTRUMENTED=1 BUILD=$(BUILD)/sanitize CFLAGS='-O1 -g1 $(SANITIZERS)' COLD_CFLAGS=-O0
# A finding must not pass for one of the program's own exit codes, which tests expect.
SANITIZER_OPTIONS := ASAN_OPTIONS=exitcode=99:allocator_may_return_null=1 \
    UBSAN_OPTIONS=exitcode=99:print_stacktrace=1

test-sanitize: ## run the tests under the address, leak and undefined-behaviour sanitizers
	@$(SANITIZER_OPTIONS) $(MAKE) $(SANITIZED) test

verify-sanitize: ## run `make verify` under the sanitizers, writing to build/sanitize/
	@$(SANITIZER_OPTIONS) $(MAKE) $(SANITIZED) OUT=$(BUILD)/sanitize verify

COVERAGE_FOLDER := verify/prove/
COVERAGE_MINIMUM := 95
COVERED := INSTRUMENTED=1 BUILD=$(BUILD)/coverage CC=gcc \
    CFLAGS='-O0 --coverage -fprofile-update=atomic'

coverage: ## measure the tests' line coverage of verify/prove/; fails below 95 %
	@bash scripts/install_packages.sh --check gcovr
	@mkdir -p $(BUILD)/coverage && find $(BUILD)/coverage -name '*.gcda' -delete
	@$(MAKE) $(COVERED) test
	@gcovr --root . --filter $(COVERAGE_FOLDER) --fail-under-line $(COVERAGE_MINIMUM) \
	    $(BUILD)/coverage/obj/$(COVERAGE_FOLDER)
