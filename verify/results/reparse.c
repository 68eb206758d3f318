#include "results/reparse.h"

#include <ctype.h>
#include <string.h>

#include "base/list.h"
#include "formula/syntax.h"

static bool is_built_in(const char *name) {
    for (int kind = 0; kind < EXPR_KIND_COUNT; kind++)
        if (same_text(SYNTAX[kind].text, name))
            return true;
    return word_among(name, "then else inf");
}

/* Adds a placeholder for each argument of the call whose bracket opens here. */
static void add_placeholders(text_t *source, const char *open) {
    text_add(source, "(_");
    int depth = 1;
    for (const char *next = open + 1; *next && depth > 0; next++) {
        if (*next == '(')
            depth++;
        else if (*next == ')')
            depth--;
        else if (*next == ',' && depth == 1)
            text_add(source, ", _");
    }
    text_add(source, ")");
}

/* Adds each name of the text that is not built in, as a parameter of a def. */
static void add_parameters(text_t *source, const char *text, arena_t *arena) {
    names_t names = {0};
    for (const char *next = text; *next;) {
        const char *start = next;
        while (isalnum((unsigned char)*next) || *next == '_')
            next++;
        if (next == start) {
            next++;
            continue;
        }
        const char *name = arena_printf(arena, "%.*s", (int)(next - start), start);
        if (isdigit((unsigned char)*name) || is_built_in(name) || names_contain(&names, name))
            continue;
        text_printf(source, "%s%s", names.count ? ", " : "", name);
        names_add(&names, name, arena);
        if (*next == '(')
            add_placeholders(source, next);
    }
}

/* The text is read as the body of a def. */
const expr_t *reparse(const char *text, arena_t *arena) {
    text_t source = {0};
    text_add(&source, "def shown(");
    add_parameters(&source, text, arena);
    text_printf(&source, ") = %s", text);
    fault_t unparsed;
    const program_t *program =
        program_keep(program_parse(text_finish(&source, arena), "text", &unparsed), arena);
    if (!program || program->claim_count > 0 || strchr(text, '\n'))
        return NULL;
    return program->definitions[program->definition_count - 1]->body;
}
