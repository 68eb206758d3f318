#include "cli/usage.h"

#include <ctype.h>
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "base/suggest.h"
#include "base/text.h"

enum { SHORTEST_FRAGMENT = 3 };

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
    print_line(fault->message);
    return EXIT_BAD_INPUT;
}

/* The nearest name in spelling, or else the first that has the word in it, or NULL. */
static const char *nearest(const char *word, const char *const *names, int count) {
    suggestion_t suggestion = {.typed = word};
    for (int i = 0; i < count; i++)
        suggestion_offer(&suggestion, names[i]);
    if (suggestion.best || strlen(word) < SHORTEST_FRAGMENT)
        return suggestion.best;
    for (int i = 0; i < count; i++)
        if (strstr(names[i], word))
            return names[i];
    return NULL;
}

int usage_unknown(const char *command, const char *kind, const char *word, const char *const *names,
                  int count) {
    const char *suggestion = nearest(word, names, count);
    if (suggestion)
        return usage_error(command, "unknown %s '%s'; did you mean '%s'?", kind, word, suggestion);
    return usage_error(command, "unknown %s '%s'", kind, word);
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

void usage_start(void) {
    (void)signal(SIGXFSZ, SIG_IGN);
}

int usage_finish(int code) {
    flint_cleanup();
    if (fflush(stdout) == 0 && !ferror(stdout))
        return code;
    (void)fputs("padecert: cannot write to standard output\n", stderr);
    return EXIT_BAD_INPUT;
}
