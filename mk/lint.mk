.PHONY: lint lint-all lint-format lint-tidy lint-shell lint-script lint-layers format

FILES ?=## lint or format only these files

# Methods and seeds are inputs, typed as users type them, and some end in .c.
LINTED := $(or $(FILES),$(sort .ci/run $(shell find verify lemmas tests scripts packaging \
    -path tests/methods -prune -o -path tests/fuzz/seeds -prune -o \( \
    -name '*.[ch]' -o -name '*.sh' -o -name '*.bash' -o -name '*.js' \) -print 2>/dev/null)))
C_FILES := $(filter %.c %.h,$(LINTED))
SHELL_FILES := $(wildcard $(filter %.sh %.bash .ci/run,$(LINTED)))
SCRIPT_FILES := $(filter %.js,$(LINTED))
TIDY_STAMPS := $(patsubst %.c,$(BUILD)/lint/%.tidy,$(filter %.c,$(LINTED)))

lint-all: lint-format lint-shell lint-script lint-layers lint-tidy

# The findings are those of LLVM 14. .clang-tidy says which checks are left out, and why.
lint: ## run clang-format, clang-tidy, shellcheck, eslint and the check of the layers
	@bash scripts/install_packages.sh --check clang-format clang-tidy shellcheck eslint
	@$(MAKE) --keep-going lint-all

lint-format:
	$(if $(C_FILES),@clang-format --dry-run --Werror $(C_FILES),@:)

lint-shell:
	$(if $(SHELL_FILES),@shellcheck --external-sources $(SHELL_FILES),@:)

# Only Debian's own Node.js looks there by itself.
lint-script:
	$(if $(SCRIPT_FILES),@NODE_PATH=/usr/share/nodejs eslint --format unix $(SCRIPT_FILES),@:)

lint-layers:
	$(if $(FILES),@:,@bash scripts/check_layers.sh)

lint-tidy: $(TIDY_STAMPS)
	@:

$(BUILD)/lint/%.tidy: %.c .clang-tidy $(wildcard tests/.clang-tidy) $(CONFIG)/check-libs
	$(call say,TIDY) $(CC) $(FLAGS) -MM -MP -MT $@ -MF $(@:.tidy=.d) $<
	@clang-tidy --quiet $< -- $(FLAGS) >$@ 2>&1 || { cat $@; exit 1; }

format: ## rewrite the C files in the project's format
	@clang-format -i $(C_FILES)
