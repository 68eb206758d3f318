#include "recheck/recheck_state.h"

#include "base/json.h"

void recheck_problem(recheck_t *recheck, const certificate_t *certificate, const char *id,
                     const char *format, ...) {
    char cause[FAULT_MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    names_add(&recheck->problems,
              arena_printf(recheck->arena, "%s%s%s%s%s", certificate ? certificate->checker : "",
                           certificate ? ".json: " : "", or_empty(id), id ? ": " : "", cause),
              recheck->arena);
}

void recheck_agree(recheck_t *recheck, const certificate_t *certificate, const char *id,
                   json_t *stored, json_t *expected, const char *source) {
    difference_t difference = json_difference(stored, expected, "", recheck->arena);
    if (difference.path)
        recheck_problem(recheck, certificate, id, "\"%s\" is %s, but by %s it is %s",
                        difference.path, difference.left, source, difference.right);
}

void recheck_not_repeated(recheck_t *recheck, const char *what) {
    names_add_once(&recheck->unrepeated, what, recheck->arena);
}
