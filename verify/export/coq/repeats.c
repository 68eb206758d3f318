#include "export/coq/repeats.h"

#include <string.h>

/* A shorter vector is easier to read than a name for it. */
enum { SHORTEST_NAMED = 24 };

static bool follows_bracket(const char *text, const char *at) {
    static const char *const OPENINGS[] = {"(", "⟨", "‖", ", "};
    for (size_t i = 0; i < sizeof OPENINGS / sizeof *OPENINGS; i++) {
        const size_t length = strlen(OPENINGS[i]);
        if ((size_t)(at - text) >= length && strncmp(at - length, OPENINGS[i], length) == 0)
            return true;
    }
    return false;
}

static bool is_closing(const char *at) {
    return *at == ')' || *at == ',' || strncmp(at, "⟩", strlen("⟩")) == 0 ||
           strncmp(at, "‖²", strlen("‖²")) == 0;
}

/* The first place from `from` on where the vector fills a pair of brackets or one side of an inner
 * product, and so is a whole term; NULL if there is none. */
static const char *find_whole(const char *text, const char *from, const char *vector) {
    const char *at = strstr(from, vector);
    while (at && !(follows_bracket(text, at) && is_closing(at + strlen(vector))))
        at = strstr(at + 1, vector);
    return at;
}

static bool is_repeated(const char *text, const char *vector) {
    const char *first = find_whole(text, text, vector);
    return first && find_whole(text, first + strlen(vector), vector);
}

static const char *with_name(coq_scope_t *scope, const char *text, const char *vector,
                             const char *name) {
    text_t result = {0};
    const char *rest = text;
    for (const char *at = find_whole(text, rest, vector); at; at = find_whole(text, rest, vector)) {
        const char *end = at + strlen(vector);
        if (at[-1] == '(' && *end == ')') {
            at--;
            end++;
        }
        text_printf(&result, "%.*s%s", (int)(at - rest), rest, name);
        rest = end;
    }
    const char *whole = phrase(scope, BINDS_LOOSELY, "%s%s", text_string(&result), rest).text;
    text_clear(&result);
    return whole;
}

/* The shortest, since the longer ones are often built from it. NULL if none deserves a name. */
static const char *next_to_name(const coq_scope_t *scope, const char *body, int first) {
    const char *shortest = NULL;
    for (int i = first; i < scope->vectors.count; i++) {
        const char *vector = scope->vectors.items[i];
        const bool shorter = !shortest || strlen(vector) < strlen(shortest);
        if (shorter && strlen(vector) >= SHORTEST_NAMED && is_repeated(body, vector))
            shortest = vector;
    }
    return shortest;
}

phrase_t coq_name_repeats(coq_scope_t *scope, phrase_t body, int first) {
    const char *lets = "";
    while (!scope->refusal) {
        const char *vector = next_to_name(scope, body.text, first);
        if (!vector)
            break;
        const char *name = scope_numbered_name(scope, "u");
        lets = phrase(scope, BINDS_LOOSELY, "%slet %s := %s in\n", lets, name, vector).text;
        body.text = with_name(scope, body.text, vector, name);
        for (int i = first; i < scope->vectors.count; i++)
            scope->vectors.items[i] = with_name(scope, scope->vectors.items[i], vector, name);
    }
    scope->vectors.count = first;
    return *lets ? phrase(scope, BINDS_LOOSELY, "%s%s", lets, body.text) : body;
}
