# `make help` lists the targets and variables: each is documented by a trailing `## text`.
# This file builds; the other jobs are in mk/.
#
# New sources, tests and files in mk/ are picked up without an edit here. A change of compiler or
# options rebuilds everything, and BUILD=dir keeps a second build apart. V=1 shows the commands.
# The default options keep the first build short, and give no debug information.

# Keep `## text` next to the value: make counts a space before it as part of the value.
S_MAX ?= 200## sweep every s up to this, from 1 to 5000
JOBS ?=## cores to use (default: all)
METHOD ?=## sweep factorizations by direct, ladder or auto (the default)
DIRECT_MAX ?=## largest s at which the matrix product is formed entry by entry
ROOTS_MAX ?=## largest s at which roots are isolated
RESUME ?=## 1 goes on from an interrupted run
SHARD ?=## k/n does the k-th of n parts of a run, for `make merge`
OUT ?= .## the folder that receives certs/ and results/
BUILD ?= build## the folder for objects and programs (no spaces)
WORK ?=## the folder for checkpoints and shards (default: build/work)
CFLAGS ?= -O2## compiler options; CC, CPPFLAGS and LDFLAGS work as usual
WERROR ?=## 1 makes compiler warnings errors

SHELL := bash
MAKEFLAGS += --no-builtin-rules --no-print-directory
.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.PHONY: all clean help FORCE

# $(call quote,TEXT) is TEXT as one shell word.
quote = '$(subst ','\'',$(1))'
# $(call option,--flag,VALUE) is nothing if VALUE is empty.
option = $(if $(2),$(1) $(call quote,$(2)))

CHECKED_VARIABLES := S_MAX JOBS METHOD DIRECT_MAX ROOTS_MAX RESUME SHARD OUT BUILD FUZZ_SECONDS
# Make expands a command-line variable in order to export it, and from 4.4 on does so for $(shell)
# too. Sub-makes still get these, through MAKEFLAGS.
$(foreach name,$(CHECKED_VARIABLES) WORK PAPER EDITS,\
    $(if $(filter command,$(origin $(name))),$(eval unexport $(name))))
COMPLAINT := $(shell bash scripts/check_variables.sh \
    $(foreach name,$(CHECKED_VARIABLES),$(name) $(call quote,$(value $(name)))))
ifneq ($(COMPLAINT),)
$(error $(COMPLAINT))
endif

CORES := $(or $(JOBS),$(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN))
ifeq ($(MAKELEVEL),0)
MAKEFLAGS += -j$(CORES)
endif

ifneq ($(word 2,$(MAKECMDGOALS)),)
# Several goals run one after another, also under -j, so that `setup` or `clean` has finished
# before the next goal looks at the machine.
.PHONY: $(MAKECMDGOALS) goals-in-order
$(sort $(MAKECMDGOALS)): goals-in-order
	@:
goals-in-order:
	@$(foreach goal,$(MAKECMDGOALS),$(MAKE) $(call quote,$(goal)) &&) :
else

MAIN_SOURCE := lemmas/padecert/main.c
LIBRARY_SOURCES := $(filter-out $(MAIN_SOURCE),$(sort $(wildcard verify/*/*.c verify/*/*/*.c lemmas/*/*.c)))
LIBRARY := $(BUILD)/libpadecert.a
PADECERT := $(BUILD)/padecert
CHECKER_NAMES := $(sort $(basename $(notdir $(wildcard lemmas/*.c))))
CHECKERS := $(CHECKER_NAMES:%=$(BUILD)/lemmas/%)

# What the probes found. The recipe's own shell reads it, which takes no further process.
CONFIG := $(BUILD)/config
FOUND_CFLAGS = $$(<$(CONFIG)/cflags)
LIBS = $(LDFLAGS) $$(<$(CONFIG)/libs)

WARNINGS := -Wall -Wextra -Wconversion $(if $(filter 1,$(WERROR)),-Werror)
# Without contraction, the same source rounds alike on every processor.
OWN_FLAGS := -std=gnu11 -pthread -ffp-contract=off $(WARNINGS) -Iverify -Ilemmas -Itests
FLAGS = $(OWN_FLAGS) $(CPPFLAGS) $(FOUND_CFLAGS)
COMPILER := $(shell $(CC) --version 2>&1 || true)

# By default each folder of verify/ is compiled as one unit, which halves the time of a build, and
# gets only as much optimization as a run repays. A given CFLAGS holds instead for every source, one
# by one, but for mk/test.mk's COLD_CFLAGS.
ENGINE_FOLDERS := $(patsubst %/,%,$(sort $(dir $(filter verify/%,$(LIBRARY_SOURCES)))))
HOT_FOLDERS := $(addprefix verify/,exact compiled)
WARM_FOLDERS := $(addprefix verify/,prove base formula points)
COLD_FOLDERS := $(filter-out $(HOT_FOLDERS) $(WARM_FOLDERS),$(ENGINE_FOLDERS)) \
    lemmas/checks lemmas/padecert lemmas/section5
OBJECTS := $(LIBRARY_SOURCES:%.c=$(BUILD)/obj/%.o)
objects_in = $(patsubst %.c,$(BUILD)/obj/%.o,\
    $(filter $(LIBRARY_SOURCES),$(wildcard $(1:%=%/*.c))))
units_of = $(patsubst %,$(BUILD)/obj/%.unit.o,$(filter $(UNIT_FOLDERS),$(1)))
ifeq ($(origin CFLAGS),file)
UNIT_FOLDERS := $(ENGINE_FOLDERS)
COLD_OBJECTS := $(call objects_in,$(filter lemmas/%,$(COLD_FOLDERS)))
# The slowest come first, so that no core is left waiting for them.
OBJECTS := $(call units_of,$(HOT_FOLDERS) $(WARM_FOLDERS) $(COLD_FOLDERS)) \
    $(filter $(BUILD)/obj/lemmas/%,$(OBJECTS))
endif
cold_flags = $(if $(filter $(COLD_FOLDERS) tests/unit,$(<D)),$(COLD_CFLAGS))
# $(call precompiled,LEVEL): one for each -O level, as gcc can crash on that of another. Only for gcc,
# which reads the plain header if it cannot use this one. Clang would stop.
precompiled = $(if $(findstring Free Software,$(COMPILER)),$(BUILD)/obj/$(1)/precompiled.h.gch)
# $(call compile_at,LEVEL) needs a source to follow it.
compile_at = $(CC) $(FLAGS) -$(1) -pipe -MMD -MP -o $@ -iquote . -iquote $(BUILD)/obj/$(1) -iquote mk \
    -include precompiled.h -c
compile_unit = printf '\043include "%s"\n' $(sort $(wildcard $*/*.c)) | $(call compile_at,$(1)) -x c -

make_folder = [[ -d $(@D) ]] || mkdir -p $(@D);
# $(call say,VERB) opens a recipe line: it shows the verb and the target, or with V=1 the command.
say = $(if $(filter 1,$(V)),,@printf '  %-5s %s\n' $(1) $@;) $(make_folder)
# $(call record,TEXT) writes TEXT to the target only if it differs, so that a change rebuilds.
record = $(make_folder) text=$(call quote,$(1)); \
    [[ -f $@ && $$(<$@) == "$$text" ]] || printf '%s\n' "$$text" >$@
PROBE = CC=$(call quote,$(CC)) CPPFLAGS=$(call quote,$(CPPFLAGS)) \
    LDFLAGS=$(call quote,$(LDFLAGS)) bash scripts/probe.sh

all: $(PADECERT) $(CHECKERS) ## build padecert and the checkers (the default)

$(CONFIG)/command: FORCE
	@$(call record,$(CC) $(OWN_FLAGS) $(CPPFLAGS) $(CFLAGS) $(COLD_CFLAGS) $(LDFLAGS) $(COMPILER) \
	    $(origin CFLAGS) hot: $(HOT_FOLDERS) warm: $(WARM_FOLDERS))

$(CONFIG)/sources: FORCE
	@$(call record,$(LIBRARY_SOURCES))

$(CONFIG)/libs: $(CONFIG)/command scripts/probe.sh
	@$(PROBE) libraries $(CONFIG)

$(BUILD)/obj/%.o: %.c $(CONFIG)/libs
	$(call say,CC) $(CC) $(FLAGS) $(CFLAGS) $(cold_flags) -MMD -MP -c $< -o $@

# The compiler lists the sources of a unit among its dependencies, and a new one changes `sources`.
UNIT_NEEDS := $(CONFIG)/libs $(CONFIG)/sources

# That list may still name a source that has been removed.
verify/%.c: ;

$(call units_of,$(HOT_FOLDERS)): $(BUILD)/obj/%.unit.o: $(UNIT_NEEDS) $(call precompiled,O2)
	$(call say,CC) $(call compile_unit,O2)

$(call units_of,$(WARM_FOLDERS)): $(BUILD)/obj/%.unit.o: $(UNIT_NEEDS) $(call precompiled,O1)
	$(call say,CC) $(call compile_unit,O1)

$(call units_of,$(COLD_FOLDERS)): $(BUILD)/obj/%.unit.o: $(UNIT_NEEDS) $(call precompiled,O0)
	$(call say,CC) $(call compile_unit,O0)

$(COLD_OBJECTS): $(BUILD)/obj/%.o: %.c $(CONFIG)/libs $(call precompiled,O0)
	$(call say,CC) $(call compile_at,O0) $<

# The assembler reads a folder's other files, such as its LaTeX, into the program.
$(foreach folder,$(ENGINE_FOLDERS),$(eval $(call units_of,$(folder)) $(call objects_in,$(folder)): \
    $(filter-out %.c %.h,$(wildcard $(folder)/*))))

$(BUILD)/obj/%/precompiled.h.gch: mk/precompiled.h $(CONFIG)/libs
	$(call say,CC) $(CC) $(FLAGS) -$* -MMD -MP -c $< -o $@

# Appending keeps two objects of one name from different folders.
$(LIBRARY): $(OBJECTS) $(CONFIG)/sources
	$(call say,AR) rm -f $@ && $(AR) qcs $@ $(OBJECTS)

$(PADECERT): $(MAIN_SOURCE:%.c=$(BUILD)/obj/%.o) $(LIBRARY)
	$(call say,LINK) $(CC) $(CFLAGS) $^ $(LIBS) -o $@

$(CHECKERS): $(BUILD)/lemmas/%: $(BUILD)/obj/lemmas/%.o $(LIBRARY)
	$(call say,LINK) $(CC) $(CFLAGS) $^ $(LIBS) -o $@

clean: ## remove what the build made; certs/ and results/ stay
	@if [[ -d $(CONFIG) ]]; then rm -rf $(BUILD); \
	    else rm -rf $(addprefix $(BUILD)/,sanitize coverage fuzz dist); fi

help: ## list the targets and variables
	@bash scripts/help.sh Makefile $(sort $(wildcard mk/*.mk))

include $(sort $(wildcard mk/*.mk))
-include $(shell find $(BUILD)/obj $(BUILD)/lint -name '*.d' 2>/dev/null)

endif
