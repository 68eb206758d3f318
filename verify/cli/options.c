#include "cli/options.h"

#include <stdio.h>
#include <string.h>

#include "base/limits.h"
#include "base/list.h"
#include "base/parallel.h"

/* What getopt_long returns. Entry i of the table is CODE_FIRST_ENTRY + i, beyond all characters. */
enum { CODE_END = -1, CODE_HELP = 'h', CODE_NO_VALUE = ':', CODE_FIRST_ENTRY = 256 };

option_t option_jobs(long *jobs) {
    *jobs = parallel_cores();
    return (option_t){"jobs",         "N",      "use N threads (default: all cores)",
                      .number = jobs, .low = 1, .high = LIMIT_JOBS};
}

static const char *spelling_of(const option_t *option, arena_t *arena) {
    if (option->value_name)
        return arena_printf(arena, "--%s %s", option->name, option->value_name);
    return arena_printf(arena, "--%s", option->name);
}

static void print_entry(const char *spelling, const char *help, int width) {
    while (*help) {
        const int length = (int)strcspn(help, "\n");
        printf("  %-*s  %.*s\n", width, spelling, length, help);
        spelling = "";
        help += length;
        if (*help == '\n')
            help++;
    }
}

static void print_help(const command_line_t *line, arena_t *arena) {
    static const char HELP_SPELLING[] = "-h, --help";
    int width = (int)strlen(HELP_SPELLING);
    for (const option_t *option = line->options; option->name; option++)
        width = FLINT_MAX(width, (int)strlen(spelling_of(option, arena)));
    printf("%s\n\nOptions:\n", line->opening);
    for (const option_t *option = line->options; option->name; option++)
        print_entry(spelling_of(option, arena), option->help, width);
    print_entry(HELP_SPELLING, "show this help", width);
    if (line->closing)
        printf("\n%s\n", line->closing);
}

static const struct option *table_for_getopt(const option_t *options, arena_t *arena) {
    LIST(struct option) table = {0};
    for (int i = 0; options[i].name; i++) {
        const int argument = options[i].flag ? no_argument : required_argument;
        const struct option entry = {options[i].name, argument, NULL, CODE_FIRST_ENTRY + i};
        LIST_ADD(table, entry, arena);
    }
    const struct option help = {"help", no_argument, NULL, CODE_HELP};
    LIST_ADD(table, help, arena);
    LIST_ADD(table, (struct option){0}, arena);
    return table.items;
}

static void report_unknown(const char *command, const char *word, const struct option *table,
                           arena_t *arena) {
    names_t known = {0};
    for (; table->name; table++)
        names_add(&known, arena_printf(arena, "--%s", table->name), arena);
    const char *name = arena_printf(arena, "%.*s", (int)strcspn(word, "="), word);
    if (names_contain(&known, name))
        usage_error(command, "%s takes no value", name);
    else
        usage_unknown(command, "option", name, known.items, known.count);
}

static bool store_choice(const option_t *option, const char *value, const char *command) {
    for (int i = 0; i < option->choice_count; i++)
        if (same_text(value, option->choices[i])) {
            *option->choice = i;
            return true;
        }
    usage_unknown(command, option->name, value, option->choices, option->choice_count);
    return false;
}

/* False, having reported it, if the value does not suit the option. */
static bool store(const option_t *option, const char *value, const char *command, arena_t *arena) {
    if (option->flag) {
        *option->flag = true;
        return true;
    }
    const char *name = arena_printf(arena, "--%s", option->name);
    if (!*value) {
        usage_error(command, "%s needs a value, and was given an empty one", name);
        return false;
    }
    if (option->number)
        return usage_integer(option->number, command, name, value, option->low, option->high);
    if (option->choice)
        return store_choice(option, value, command);
    *option->text = value;
    return true;
}

static bool read_all(int *exit_code, const command_line_t *line, int argc, char **argv,
                     arena_t *arena) {
    const struct option *table = table_for_getopt(line->options, arena);
    *exit_code = EXIT_BAD_INPUT;
    opterr = 0;
    while (true) {
        const int before = optind;
        const int code = getopt_long(argc, argv, ":h", table, NULL);
        if (code == CODE_END)
            return true;
        if (code == CODE_HELP) {
            print_help(line, arena);
            *exit_code = EXIT_PASSED;
            return false;
        }
        if (code == CODE_NO_VALUE) {
            usage_error(line->command, "%s needs a value", argv[optind - 1]);
            return false;
        }
        if (code < CODE_FIRST_ENTRY) {
            /* At a word such as -out, getopt fails on the first letter and stays in that word. */
            const bool left_the_word = optind > before && argv[optind - 1][0] == '-';
            const char *word = left_the_word ? argv[optind - 1] : argv[optind];
            report_unknown(line->command, word, table, arena);
            return false;
        }
        if (!store(&line->options[code - CODE_FIRST_ENTRY], optarg, line->command, arena))
            return false;
    }
}

bool options_read(int *exit_code, const command_line_t *line, int argc, char **argv) {
    arena_t *arena = arena_new();
    const bool goes_on = read_all(exit_code, line, argc, argv, arena);
    arena_free(arena);
    return goes_on;
}
