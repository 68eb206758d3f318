/* Declarations: variables, parameters and defs. */
#include "formula/parser.h"

#include <string.h>

#include "base/limits.h"

static const char *parse_new_name(parser_t *parser) {
    const token_t *token = parser_take(parser, TOKEN_NAME, "a name");
    if (is_reserved(token->text))
        PARSE_FAIL(parser, token->where, "`%s` is reserved; choose another name", token->text);
    return arena_printf(parser->arena, "%s", token->text);
}

/* A function may take the name of a predicate or a proof step that nothing has used yet: the text
 * then means the same in whatever order a certificate lists it. */
static void check_function_name(parser_t *parser, const token_t *name, bool global) {
    const int kind = built_in_kind(name->text);
    if (kind < 0)
        return;
    if (kind <= EXPR_ODD)
        PARSE_FAIL(parser, name->where, "`%s` is built in; choose another name", name->text);
    if (global && parser->built_in_used[kind])
        PARSE_FAIL(parser, name->where,
                   "`%s` is built in, and used as such above; choose another name", name->text);
}

variable_t *parse_new_variable(parser_t *parser, variable_kind_t kind) {
    variable_t *variable = ARENA_NEW(variable_t, 1, parser->arena);
    *variable = (variable_t){parse_new_name(parser), kind, 0, -1};
    return variable;
}

/* Reads "(_, _)", and returns the number of placeholders. */
static int parse_placeholders(parser_t *parser) {
    static const char FORM[] = "; a function is declared as in f(_, _)";
    if (!parser_accept(parser, "("))
        parser_expected(parser, "`(`", FORM);
    int arity = 0;
    do {
        if (++arity > LIMIT_VARIABLES)
            PARSE_FAIL(parser, parser->token->where, "over the limit of %d arguments",
                       LIMIT_VARIABLES);
        if (!parser_accept(parser, "_"))
            parser_expected(parser, "`_`", FORM);
    } while (parser_accept(parser, ","));
    parser_expect(parser, ")");
    return arity;
}

const variable_t *parse_parameter(parser_t *parser, variable_kind_t kind, int slot) {
    const token_t *name = parser->token;
    variable_t *variable = parse_new_variable(parser, kind);
    if (parser_local(parser, name->text))
        PARSE_FAIL(parser, name->where, "`%s` is declared twice", name->text);
    if (slot >= LIMIT_VARIABLES)
        PARSE_FAIL(parser, name->where, "over the limit of %d variables", LIMIT_VARIABLES);
    if (kind == VARIABLE_FUNCTION || (kind == VARIABLE_PARAMETER && token_is(parser->token, "("))) {
        check_function_name(parser, name, false);
        variable->kind = VARIABLE_FUNCTION;
        variable->arity = parse_placeholders(parser);
    }
    variable->slot = slot;
    parser_declare(parser, variable);
    return variable;
}

void parser_add_index(parser_t *parser, variable_t *index) {
    context_t *context = &parser->context;
    *ARENA_PUSH(variable_t *, context->indices, context->index_count, parser->scratch) = index;
}

int parser_number_slots(const parser_t *parser, int parameter_count) {
    for (int i = 0; i < parser->context.index_count; i++)
        parser->context.indices[i]->slot = parameter_count + i;
    return parameter_count + parser->context.index_count;
}

static void parse_parameters(parser_t *parser, definition_t *definition) {
    if (!parser_accept(parser, "(") || parser_accept(parser, ")"))
        return;
    const variable_t **parameters = NULL;
    int count = 0;
    do {
        const variable_t *parameter = parse_parameter(parser, VARIABLE_PARAMETER, count);
        *ARENA_PUSH(const variable_t *, parameters, count, parser->arena) = parameter;
    } while (parser_accept(parser, ","));
    parser_expect(parser, ")");
    definition->parameters = parameters;
    definition->parameter_count = count;
}

static void parse_notation(parser_t *parser, definition_t *definition) {
    if (!parser_accept(parser, "notation"))
        return;
    definition->unfolded = parser_accept(parser, "unfolded");
    if (definition->unfolded && definition->self)
        PARSE_FAIL(parser, parser->token[-1].where,
                   "`%s` calls itself, so it cannot be printed unfolded", definition->name);
    if (definition->unfolded)
        return;
    const token_t *typed = parser_take(parser, TOKEN_STRING, "`unfolded`, or a notation in quotes");
    if (!*typed->text || strlen(typed->text) > LIMIT_NOTATION_BYTES)
        PARSE_FAIL(parser, typed->where, "a notation has from 1 to %d bytes", LIMIT_NOTATION_BYTES);
    definition->notation = arena_printf(parser->arena, "%s", typed->text);
}

void parse_definition(parser_t *parser) {
    program_t *program = parser->program;
    const token_t *name = parser->token;
    definition_t *definition = ARENA_NEW(definition_t, 1, parser->arena);
    definition->name = parse_new_name(parser);
    parser->context.defining = definition;
    definition->where = name->where;
    check_function_name(parser, name, true);
    const definition_t *earlier = program_definition(program, name->text);
    const bool is_used_diff = parser->diff_used && token_is(name, "diff");
    if (is_used_diff || (earlier && earlier->where.file == STANDARD_FILE))
        PARSE_FAIL(
            parser, name->where,
            "`%s` has its standard meaning in a file that is read before; choose another name",
            name->text);
    if (earlier)
        PARSE_FAIL(parser, name->where, "`%s` is already defined at %s:%d", name->text,
                   earlier->where.file, earlier->where.line);
    parse_parameters(parser, definition);
    parser_expect(parser, "=");
    definition->body = parse_value(parser);
    check_size(parser, definition->body);
    if (definition->self)
        definition->descending = descending_parameter(parser, definition);
    parse_notation(parser, definition);
    definition->slot_count = parser_number_slots(parser, definition->parameter_count);

    definition->index = program->definition_count;
    *ARENA_PUSH(const definition_t *, parser->definitions, program->definition_count,
                parser->arena) = definition;
    program->definitions = parser->definitions;
    map_put(program->definitions_by_name, definition->name, definition);
}
