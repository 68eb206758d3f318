/* What a name stands for: a local, else a def, else a built-in function. */
#include "formula/parser.h"

#include <string.h>
#include <strings.h>

#include "base/list.h"

bool is_reserved(const char *word) {
    return word_among(word, "if then else and or not _");
}

int built_in_kind(const char *name) {
    for (int kind = 0; kind < EXPR_KIND_COUNT; kind++)
        if (SYNTAX[kind].usage && strcmp(name, SYNTAX[kind].text) == 0)
            return kind;
    return -1;
}

const variable_t *parser_local(const parser_t *parser, const char *name) {
    for (const local_t *local = parser->context.locals; local; local = local->outer)
        if (strcmp(name, local->variable->name) == 0)
            return local->variable;
    return NULL;
}

void parser_declare(parser_t *parser, const variable_t *variable) {
    local_t *local = ARENA_NEW(local_t, 1, parser->scratch);
    *local = (local_t){parser->context.locals, variable};
    parser->context.locals = local;
}

bool parser_knows(const parser_t *parser, const char *name) {
    return parser_local(parser, name) || program_definition(parser->program, name) ||
           built_in_kind(name) >= 0 || standard_text(name);
}

/* How to write the name here, if it is another system's name for a function, or two variables run
 * together. Otherwise NULL. */
static const char *translation(parser_t *parser, const char *name) {
    static const char *const FOREIGN[][2] = {
        {"fact", "n!"},
        {"C", "binomial(n, k)"},
        {"Binomial", "binomial(n, k)"},
        {"H", "harmonic(n)"},
        {"pochhammer", "poch(x, n)"},
        {"Pochhammer", "poch(x, n)"},
        {"rf", "poch(x, n)"},
        {"choose", "binomial(n, k)"},
        {"Abs", "abs(x)"},
        {"Mod", "mod(a, b)"},
        {"D", "diff(e, x)"},
        {"deriv", "diff(e, x)"},
        {"derivative", "diff(e, x)"},
        {"pow", "x^n"},
        {"product", "prod(k, first, last, term)"},
        {"ceiling", "ceil(x)"},
    };
    for (size_t i = 0; i < sizeof FOREIGN / sizeof *FOREIGN; i++)
        if (strcmp(name, FOREIGN[i][0]) == 0 && token_is(parser->token + 1, "("))
            return FOREIGN[i][1];
    for (int split = 1; name[split]; split++) {
        const char *head = arena_printf(parser->scratch, "%.*s", split, name);
        if (parser_local(parser, head) && parser_local(parser, name + split))
            return arena_printf(parser->scratch, "%s*%s", head, name + split);
    }
    return NULL;
}

static bool is_transcendental(const char *name) {
    static const char *const NAMES[] = {
        "sin",  "cos",  "tan",    "cot",    "sec",    "csc", "sinh", "cosh", "tanh", "coth", "asin",
        "acos", "atan", "arcsin", "arccos", "arctan", "exp", "log",  "ln",   "log2", "log10"};
    for (size_t i = 0; i < sizeof NAMES / sizeof *NAMES; i++)
        if (strcasecmp(name, NAMES[i]) == 0)
            return true;
    return false;
}

/* How to end the message about an unknown name. */
static const char *name_hint(parser_t *parser, const char *name) {
    const bool called = token_is(parser->token + 1, "(");
    if (word_among(name, "inf infinity Infinity infty oo"))
        return "; only the upper bound of a sum can be infinite, as in sum(k, 0, inf, binomial(n, "
               "k))";
    if (called && lexer_is_foreign_series(name))
        return SERIES_ADVICE;
    if (called && is_transcendental(name))
        return "; trigonometric functions, exponentials and logarithms are outside the language";
    if (called && word_among(name, "prime Prime isprime is_prime PrimeQ nextprime primepi"))
        return "; prime numbers are outside the language";
    if (word_among(name, "Pi PI"))
        return "; did you mean `pi`?";
    suggestion_t suggestion = {.typed = name, .best = translation(parser, name)};
    for (const local_t *local = parser->context.locals; local; local = local->outer)
        if (strlen(name) > 1 || strcasecmp(name, local->variable->name) == 0)
            suggestion_offer(&suggestion, local->variable->name);
    for (int i = 0; i < parser->program->definition_count; i++)
        suggestion_offer(&suggestion, parser->definitions[i]->name);
    for (int kind = 0; called && kind < EXPR_KIND_COUNT; kind++)
        if (SYNTAX[kind].usage)
            suggestion_offer(&suggestion, SYNTAX[kind].text);
    if (suggestion.best)
        return arena_printf(parser->scratch, "%s", suggestion_hint(&suggestion));
    if (called || parser->context.defining)
        return "";
    return arena_printf(parser->scratch, "; declare it first, as in `for integer %s`", name);
}

static bool names_current_definition(const parser_t *parser, const char *name) {
    return parser->context.defining && strcmp(name, parser->context.defining->name) == 0;
}

static _Noreturn void refuse_unknown(parser_t *parser) {
    const token_t *token = parser->token;
    const char *name = token->text;
    if (names_current_definition(parser, name))
        PARSE_FAIL(parser, token->where,
                   "`%s` can stand in its own def only as a call, with an argument that gets "
                   "smaller",
                   name);
    const token_t *later = parser_later_definition(parser, name);
    if (later)
        PARSE_FAIL(parser, token->where,
                   "`%s` is defined only at line %d; a def must come before its uses, so two defs "
                   "cannot call each other",
                   name, later->where.line);
    if (is_clause_word(name) && token->starts_line)
        parser_expected(parser, "more of the clause before", "");
    PARSE_FAIL(parser, token->where, "unknown name `%s`%s", name, name_hint(parser, name));
}

const definition_t *parse_definition_name(parser_t *parser) {
    if (parser->token->kind != TOKEN_NAME)
        parser_expected(parser, "the name of a def", "");
    const char *name = parser->token->text;
    const definition_t *definition = parser_definition(parser, name);
    if (!definition && (parser_local(parser, name) || built_in_kind(name) >= 0))
        parser_expected(parser, "the name of a def", "");
    if (!definition)
        refuse_unknown(parser);
    parser->token++;
    return definition;
}

/* Reads a value, or the bare name of a function. */
static const expr_t *parse_argument(parser_t *parser) {
    const token_t *token = parser->token;
    if (token->kind != TOKEN_NAME || !(token_is(token + 1, ",") || token_is(token + 1, ")")))
        return parse_value(parser);
    const variable_t *local = parser_local(parser, token->text);
    const definition_t *definition = local ? NULL : parser_definition(parser, token->text);
    const bool is_function_variable = local && local->kind == VARIABLE_FUNCTION;
    const bool is_function_def = definition && definition->parameter_count > 0;
    if (!is_function_variable && !is_function_def)
        return parse_value(parser);
    expr_t *expr = parser_node(parser, local ? EXPR_VARIABLE : EXPR_FUNCTION, 0, token->where);
    expr->variable = local;
    expr->definition = definition;
    parser->token++;
    return expr;
}

/* Passes the name, and reads its arguments if it is `callable` and a bracket follows. */
static expr_t *parse_call(parser_t *parser, expr_kind_t kind, bool callable) {
    const location_t where = parser->token++->where;
    const expr_t **arguments = NULL;
    int count = 0;
    if (callable && parser_accept(parser, "(") && !parser_accept(parser, ")")) {
        do {
            const expr_t *argument = parse_argument(parser);
            *ARENA_PUSH(const expr_t *, arguments, count, parser->scratch) = argument;
        } while (parser_accept(parser, ","));
        if (!parser_accept(parser, ")"))
            parser_expected(parser, "`,` or `)`", "");
    }
    return parser_node_of(parser, kind, count, arguments, where);
}

/* `arity` is 0 where a value is wanted. */
static void check_argument(parser_t *parser, const expr_t *argument, int arity, const char *name,
                           int position) {
    int given = argument->kind == EXPR_VARIABLE ? argument->variable->arity : 0;
    if (argument->kind == EXPR_FUNCTION) {
        const definition_t *definition = argument->definition;
        given = definition->parameter_count;
        for (int i = 0; i < given; i++)
            if (definition->parameters[i]->kind == VARIABLE_FUNCTION)
                PARSE_FAIL(parser, argument->where,
                           "`%s` takes a function, so it cannot be passed as one",
                           definition->name);
    }
    if (given != arity && arity == 0)
        PARSE_FAIL(parser, argument->where, "argument %d of `%s` must be a value, not a function",
                   position, name);
    if (given != arity)
        PARSE_FAIL(parser, argument->where,
                   "argument %d of `%s` must be the bare name of a function of %d argument%s",
                   position, name, arity, arity == 1 ? "" : "s");
}

void check_arguments(parser_t *parser, const expr_t *call, const char *name, int count,
                     const variable_t *const *parameters) {
    if (call->count != count)
        PARSE_FAIL(parser, call->where, "`%s` takes %d argument%s, not %d", name, count,
                   count == 1 ? "" : "s", call->count);
    for (int i = 0; i < count; i++)
        check_argument(parser, call->args[i], parameters ? parameters[i]->arity : 0, name, i + 1);
}

/* As parser_expect, but the message shows the form of this built-in function. */
static void expect_in(parser_t *parser, const char *word, expr_kind_t kind) {
    if (!parser_accept(parser, word))
        parser_expected(parser, arena_printf(parser->scratch, "`%s`", word),
                        arena_printf(parser->scratch, "; the form is %s", SYNTAX[kind].usage));
}

/* Whether the operand that starts here is the last in its bracket. */
static bool is_last_operand(const token_t *token) {
    while (token->kind != TOKEN_END && !token_is(token, ",") && !token_is(token, ")")) {
        token = token_closing(token);
        if (token->kind != TOKEN_END)
            token++;
    }
    return token_is(token, ")");
}

static const expr_t *parse_range(parser_t *parser, expr_kind_t kind, location_t where) {
    context_t *context = &parser->context;
    expr_t *expr = parser_node(parser, kind, 3, where);
    if (parser->token->kind != TOKEN_NAME)
        parser_expected(parser, "the name of the index",
                        arena_printf(parser->scratch, "; the form is %s", SYNTAX[kind].usage));
    variable_t *variable = parse_new_variable(parser, VARIABLE_INTEGER);
    parser_add_index(parser, variable);
    expr->variable = variable;

    expect_in(parser, ",", kind);
    if (is_last_operand(parser->token))
        PARSE_FAIL(parser, where, "`%s` needs its bounds; the form is %s%s", SYNTAX[kind].text,
                   SYNTAX[kind].usage, kind == EXPR_SUM ? ", and `last` may be `inf`" : "");
    expr->args[0] = parse_value(parser);

    expect_in(parser, ",", kind);
    expr->endless =
        kind == EXPR_SUM && token_is(parser->token, "inf") && parser_is_free(parser, "inf");
    if (expr->endless)
        parser->token++;
    else
        expr->args[1] = parse_value(parser);

    /* The index is visible in the term only. */
    expect_in(parser, ",", kind);
    parser_declare(parser, variable);
    expr->args[2] = parse_value(parser);
    if (expr->endless)
        expr->args[1] = series_last_index(parser, variable, expr->args[2], where);
    context->locals = context->locals->outer;
    return expr;
}

static const expr_t *parse_operands(parser_t *parser, expr_kind_t kind, location_t where) {
    const bool is_binary = strchr(SYNTAX[kind].usage, ',') != NULL;
    expr_t *expr = parser_node(parser, kind, is_binary ? 2 : 1, where);
    expr->args[0] = parse_value(parser);
    if (is_binary) {
        expect_in(parser, ",", kind);
        expr->args[1] = parse_value(parser);
    }
    while ((kind == EXPR_MIN || kind == EXPR_MAX) && parser_accept(parser, ",")) {
        const expr_t *so_far = expr;
        expr = parser_node(parser, kind, 2, where);
        expr->args[0] = so_far;
        expr->args[1] = parse_value(parser);
    }
    if (kind == EXPR_UNFOLD && !expr->args[0]->definition)
        PARSE_FAIL(parser, where, "`unfold` takes the call of a def");
    return expr;
}

static const expr_t *parse_built_in(parser_t *parser, expr_kind_t kind) {
    const location_t where = parser->token++->where;
    if (kind > EXPR_FACT && !parser->context.in_proof)
        PARSE_FAIL(parser, where, "`%s` is a step of a proof: it belongs in `using`",
                   SYNTAX[kind].text);
    parser->built_in_used[kind] = true;
    expect_in(parser, "(", kind);
    const expr_t *expr = expr_binds(&(expr_t){.kind = kind}) ? parse_range(parser, kind, where)
                                                             : parse_operands(parser, kind, where);
    expect_in(parser, ")", kind);
    return expr;
}

/* Reads a call of the def that is being read. */
static const expr_t *parse_self_call(parser_t *parser) {
    definition_t *definition = parser->context.defining;
    if (!definition->self) {
        variable_t *self = ARENA_NEW(variable_t, 1, parser->arena);
        *self = (variable_t){definition->name, VARIABLE_FUNCTION, definition->parameter_count, -1};
        definition->self = self;
    }
    expr_t *call = parse_call(parser, EXPR_APPLY, true);
    call->variable = definition->self;
    check_arguments(parser, call, definition->name, definition->parameter_count,
                    definition->parameters);
    for (int i = 0; i < call->count; i++) {
        const variable_t *parameter = definition->parameters[i];
        if (parameter->kind == VARIABLE_FUNCTION && call->args[i]->variable != parameter)
            PARSE_FAIL(parser, call->args[i]->where,
                       "where `%s` calls itself, it must pass the function `%s` on unchanged",
                       definition->name, parameter->name);
    }
    return call;
}

static const expr_t *parse_definition_call(parser_t *parser, const definition_t *definition) {
    const bool callable = definition->parameter_count > 0 ||
                          (token_is(parser->token + 1, "(") && token_is(parser->token + 2, ")"));
    expr_t *call = parse_call(parser, definition->self ? EXPR_RECURSIVE_CALL : EXPR_CALL, callable);
    call->definition = definition;
    check_arguments(parser, call, definition->name, definition->parameter_count,
                    definition->parameters);
    /* A domain has no calls, so these two are written out there. */
    const bool is_standard = definition->where.file == STANDARD_FILE;
    if (parser->context.in_domain && is_standard && word_among(definition->name, "abs mod"))
        return standard_written_out(parser, call);
    return call;
}

const expr_t *parse_name(parser_t *parser) {
    const char *name = parser->token->text;
    const variable_t *local = parser_local(parser, name);
    const definition_t *definition = parser_definition(parser, name);
    const int built_in = built_in_kind(name);
    const bool is_function = local && local->kind == VARIABLE_FUNCTION;
    const bool is_called = token_is(parser->token + 1, "(");
    if (is_called && !local && names_current_definition(parser, name) &&
        parser->context.defining->parameter_count > 0)
        return parse_self_call(parser);
    if (is_called && strcmp(name, "diff") == 0 && parser_is_free(parser, name))
        return parse_derivative(parser);
    /* A number named `max` leaves max(a, b) as it is. */
    if (built_in >= 0 && !definition && !is_function && is_called)
        return parse_built_in(parser, (expr_kind_t)built_in);
    if (local) {
        expr_t *expr = parse_call(parser, is_function ? EXPR_APPLY : EXPR_VARIABLE, is_function);
        expr->variable = local;
        check_arguments(parser, expr, name, local->arity, NULL);
        return expr;
    }
    /* No bracket follows, so this fails, with a message that shows the form. */
    if (!definition && built_in >= 0 && built_in <= EXPR_ODD)
        return parse_built_in(parser, (expr_kind_t)built_in);
    if (!definition)
        refuse_unknown(parser);
    return parse_definition_call(parser, definition);
}

void parser_refer(parser_t *parser, reference_role_t role, const token_t *id, expr_t *fact) {
    draft_t *draft = &parser->context.draft;
    *ARENA_PUSH(reference_t, draft->references, draft->reference_count, parser->scratch) =
        (reference_t){role, id, fact};
}

const expr_t *parse_fact(parser_t *parser) {
    const token_t *id = parser->token;
    if (!parser->context.in_proof)
        parser_expected(parser, "a value", "; a claim is cited only in `using` and `by`");
    expr_t *fact = parse_call(parser, EXPR_FACT, true);
    parser_refer(parser, REFERENCE_FACT, id, fact);
    return fact;
}
