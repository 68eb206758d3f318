#include "cli/usage.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

enum { LONGEST_COMPARED = 96 };

static void print_line(const char *line) {
    text_t text = {0};
    text_add_escaped(&text, line, ESCAPE_TERMINAL);
    (void)fprintf(stderr, "%s\n", text_string(&text));
    text_clear(&text);
}

int usage_error(const char *command, const char *format, ...) {
    char cause[FAULT_MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    (void)fprintf(stderr, "%s: ", command);
    print_line(cause);
    (void)fprintf(stderr, "Try '%s --help'.\n", command);
    return EXIT_BAD_INPUT;
}

int usage_fault(const fault_t *fault) {
    (void)fprintf(stderr, "%s\n", fault->message);
    return EXIT_BAD_INPUT;
}

/* Edits that turn one word into the other; swapping two neighbours is one edit. */
static int edit_distance(const char *a, const char *b) {
    int rows = (int)strnlen(a, LONGEST_COMPARED), columns = (int)strnlen(b, LONGEST_COMPARED);
    int cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1] = {{0}};
    for (int i = 0; i <= rows; i++)
        for (int j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            bool differ = tolower((unsigned char)a[i - 1]) != tolower((unsigned char)b[j - 1]);
            int best = FLINT_MIN(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = FLINT_MIN(best, cost[i - 1][j - 1] + differ);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                best = FLINT_MIN(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    return cost[rows][columns];
}

static const char *nearest(const char *word, const char *const *names, int count) {
    const char *best = NULL;
    int length = (int)strnlen(word, LONGEST_COMPARED), least = length / 3 + 2;
    for (int i = 0; i < count; i++) {
        int distance = edit_distance(word, names[i]);
        if (distance < least) {
            least = distance;
            best = names[i];
        }
    }
    for (int i = 0; i < count && !best && length >= 3; i++)
        if (strstr(names[i], word))
            best = names[i];
    return best;
}

int usage_unknown(const char *command, const char *kind, const char *word, const char *const *names,
                  int count) {
    const char *suggestion = nearest(word, names, count);
    if (suggestion)
        return usage_error(command, "unknown %s '%s'; did you mean '%s'?", kind, word, suggestion);
    return usage_error(command, "unknown %s '%s'", kind, word);
}

static void report_unknown_option(const char *command, const char *word,
                                  const struct option *options) {
    arena_t *arena = arena_new();
    const char **names = NULL;
    int count = 0;
    for (; options->name; options++)
        *ARENA_PUSH(const char *, names, count, arena) = arena_printf(arena, "--%s", options->name);
    const char *name = arena_printf(arena, "%.*s", (int)strcspn(word, "="), word);
    bool known = false;
    for (int i = 0; i < count; i++)
        known = known || strcmp(names[i], name) == 0;
    if (known)
        usage_error(command, "%s takes no value", name);
    else
        usage_unknown(command, "option", name, names, count);
    arena_free(arena);
}

int usage_next_option(const char *command, int argc, char **argv, const struct option *options) {
    int index = -1, before = optind;
    opterr = 0;
    int option = getopt_long(argc, argv, ":h", options, &index);
    if (option == ':')
        usage_error(command, "%s needs a value", argv[optind - 1]);
    else if (option == '?' && optind > before && argv[optind - 1][0] == '-')
        report_unknown_option(command, argv[optind - 1], options);
    else if (option == '?') /* inside a word such as -out, which getopt has not left yet */
        report_unknown_option(command, argv[optind], options);
    else if (index >= 0 && options[index].has_arg == required_argument && !*optarg)
        usage_error(command, "--%s needs a value, and was given an empty one", options[index].name);
    else
        return option;
    return OPTION_BAD;
}

bool usage_integer(long *value, const char *command, const char *option, const char *text, long low,
                   long high) {
    char *end = NULL;
    errno = 0;
    *value = strtol(text, &end, 10);
    if (isdigit((unsigned char)*text) && !*end && !errno && low <= *value && *value <= high)
        return true;
    usage_error(command, "%s must be a whole number from %ld to %ld, not '%s'", option, low, high,
                text);
    return false;
}

int usage_finish(int code) {
    flint_cleanup();
    if (fflush(stdout) == 0 && !ferror(stdout))
        return code;
    (void)fputs("padecert: cannot write to standard output\n", stderr);
    return EXIT_BAD_INPUT;
}
