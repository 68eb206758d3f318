BUILD ?= build
CFLAGS ?= -O2 -g
FLAGS := -std=gnu11 -pthread -Wall -Wextra -Wconversion -Iverify -Itests -isystem /usr/include/flint
LIBS := -lcalcium -lflint-arb -lflint -lisl -ljansson -lnettle -lmpfr -lgmp -lm -pthread
OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(filter-out verify/cli/padecert.c,$(wildcard verify/*/*.c)))
SUPPORT := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tests/support/*.c))
.SECONDARY:
all: $(BUILD)/padecert $(patsubst %.c,$(BUILD)/%,$(wildcard lemmas/*.c))
$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CFLAGS) -MMD -MP -c $< -o $@
$(BUILD)/libpadecert.a: $(OBJECTS)
	@rm -f $@; $(AR) qcs $@ $^
$(BUILD)/padecert: $(BUILD)/obj/verify/cli/padecert.o $(BUILD)/libpadecert.a
	$(CC) $(CFLAGS) $^ $(LIBS) -o $@
$(BUILD)/lemmas/%: $(BUILD)/obj/lemmas/%.o $(BUILD)/libpadecert.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $^ $(LIBS) -o $@
$(BUILD)/tests/%: $(BUILD)/obj/tests/unit/%.o $(SUPPORT) $(BUILD)/libpadecert.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $^ $(LIBS) $(shell pkg-config --libs check) -o $@
-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
