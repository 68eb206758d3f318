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

/* A placeholder for each argument of the call whose bracket opens here. */
static void add_placeholders(text_t *source, const char *open) {
    text_add(source, "(_");
    for (int depth = 1; *++open && depth > 0;) {
        depth += (*open == '(') - (*open == ')');
        text_add(source, depth == 1 && *open == ',' ? ", _" : "");
    }
    text_add(source, ")");
}

const expr_t *reparse(const char *text, arena_t *arena) {
    text_t source = {0};
    names_t names = {0};
    text_add(&source, "def shown(");
    for (const char *next = text; *next;) {
        const char *start = next;
        while (isalnum((unsigned char)*next) || *next == '_')
            next++;
        const char *name = arena_printf(arena, "%.*s", (int)(next - start), start);
        if (*name && !isdigit((unsigned char)*name) && !is_built_in(name) &&
            !names_contain(&names, name)) {
            text_printf(&source, "%s%s", names.count ? ", " : "", name);
            names_add(&names, name, arena);
            if (*next == '(')
                add_placeholders(&source, next);
        }
        next += next == start;
    }
    text_printf(&source, ") = %s", text);
    fault_t unparsed;
    const program_t *program =
        program_keep(program_parse(text_finish(&source, arena), "text", &unparsed), arena);
    const bool one = program && program->claim_count == 0 && !strchr(text, '\n');
    return one ? program->definitions[program->definition_count - 1]->body : NULL;
}
