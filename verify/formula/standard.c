/* Names that need no def. Each becomes an ordinary def of the program when it is first used. */
#include "formula/parser.h"

#include <string.h>

const char STANDARD_FILE[] = "standard names";

static const char *const DEFINITIONS[] = {
    "factorial(x) = x!",
    "gamma(x) = (x - 1)!",
    "Gamma(x) = (x - 1)!",
    "rgamma(x) = if x <= 0 and x = floor(x) then 0 else 1/(x - 1)!",
    "harmonic(n) = sum(j, 1, n, 1/j)",
    "pi = (-1/2)!^2",
    "abs(x) = if x < 0 then -x else x notation \"|x|\"",
    "mod(a, b) = a - b*floor(a/b) notation \"a mod b\"",
};

const char *standard_text(const char *name) {
    const size_t length = strlen(name);
    for (size_t i = 0; i < sizeof DEFINITIONS / sizeof *DEFINITIONS; i++)
        if (strcspn(DEFINITIONS[i], "( ") == length && strncmp(DEFINITIONS[i], name, length) == 0)
            return DEFINITIONS[i];
    return NULL;
}

const token_t *parser_later_definition(const parser_t *parser, const char *name) {
    for (const token_t *later = parser->token; later + 2 < parser->file_end; later++)
        if (later->kind == TOKEN_END && token_is(later + 1, "def") && token_is(later + 2, name))
            return later + 2;
    return NULL;
}

bool parser_is_free(const parser_t *parser, const char *name) {
    const definition_t *defining = parser->context.defining;
    return !parser_local(parser, name) && !program_definition(parser->program, name) &&
           !(defining && strcmp(name, defining->name) == 0) &&
           !parser_later_definition(parser, name);
}

const definition_t *parser_definition(parser_t *parser, const char *name) {
    const char *text = standard_text(name);
    token_list_t list;
    if (text && parser_is_free(parser, name) &&
        lexer_run(&list, text, STANDARD_FILE, parser->fault, parser->scratch)) {
        const token_t *token = parser->token;
        const context_t context = parser->context;
        parser->token = list.tokens;
        parser->context = (context_t){0};
        parse_definition(parser);
        parser->token = token;
        parser->context = context;
    }
    return program_definition(parser->program, name);
}

static const expr_t *located_at(parser_t *parser, const expr_t *expr, location_t where) {
    expr_t *copy = expr_copy_node(expr, parser->arena);
    copy->where = where;
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = located_at(parser, expr->args[i], where);
    return copy;
}

const expr_t *standard_written_out(parser_t *parser, const expr_t *call) {
    const definition_t *definition = call->definition;
    check_size(parser, call);
    return expr_substitute(located_at(parser, definition->body, call->where), call->count,
                           definition->parameters, call->args, parser->arena);
}
