/* Operators. Values and conditions share one grammar, as a bracket may open either. */
#include "formula/parser.h"

#include <string.h>

#include "base/limits.h"

enum { QUOTED_BYTES = 60 };

static const expr_t *as_value(parser_t *parser, const expr_t *expr) {
    if (expr_is_condition(expr))
        PARSE_FAIL(parser, expr->where,
                   "a condition stands where a value is needed; write `if ... then 1 else 0`");
    return expr;
}

static const expr_t *as_condition(parser_t *parser, const expr_t *expr) {
    if (!expr_is_condition(expr))
        PARSE_FAIL(parser, expr->where, "expected a condition, such as `n >= 0`, found a value");
    if (expr->kind > EXPR_NOT)
        PARSE_FAIL(parser, expr->where, "`%s` can only be a whole `show`", SYNTAX[expr->kind].text);
    return expr;
}

const expr_t *parse_value(parser_t *parser) {
    return as_value(parser, parse_expr(parser, LEVEL_SUM));
}

const expr_t *parse_condition(parser_t *parser) {
    return as_condition(parser, parse_expr(parser, LEVEL_OR));
}

const expr_t *parser_operation(parser_t *parser, expr_kind_t kind, location_t where,
                               const expr_t *left, const expr_t *right) {
    expr_t *expr = parser_node(parser, kind, right ? 2 : 1, where);
    const expr_t *const operands[] = {left, right};
    const bool is_logical = SYNTAX[kind].level <= LEVEL_NOT;
    for (int i = 0; i < expr->count; i++)
        expr->args[i] =
            is_logical ? as_condition(parser, operands[i]) : as_value(parser, operands[i]);
    return expr;
}

static const expr_t *integer_node(parser_t *parser, const fmpz_t integer, location_t where) {
    expr_t *expr = parser_node(parser, EXPR_NUMBER, 0, where);
    fmpq *number = arena_rationals(1, parser->arena);
    fmpz_set(fmpq_numref(number), integer);
    expr->number = number;
    return expr;
}

/* A decimal becomes a quotient, so that each parsed number is a natural number. */
static const expr_t *parse_number(parser_t *parser) {
    const token_t *token = parser->token++;
    const int whole = (int)strcspn(token->text, ".");
    const char *decimals = token->text[whole] == '.' ? token->text + whole + 1 : "";
    fmpq *value = arena_rationals(1, parser->scratch);
    fmpz_set_str(fmpq_numref(value),
                 arena_printf(parser->scratch, "%.*s%s", whole, token->text, decimals), 10);
    fmpz_set_ui(fmpq_denref(value), 10);
    fmpz_pow_ui(fmpq_denref(value), fmpq_denref(value), strlen(decimals));
    fmpq_canonicalise(value);
    const expr_t *numerator = integer_node(parser, fmpq_numref(value), token->where);
    if (fmpz_is_one(fmpq_denref(value)))
        return numerator;
    return parser_operation(parser, EXPR_DIV, token->where, numerator,
                            integer_node(parser, fmpq_denref(value), token->where));
}

static const expr_t *parse_if(parser_t *parser) {
    expr_t *expr = parser_node(parser, EXPR_IF, 3, parser->token++->where);
    expr->args[0] = parse_condition(parser);
    parser_expect(parser, "then");
    expr->args[1] = parse_value(parser);
    parser_expect(parser, "else");
    expr->args[2] = parse_value(parser);
    return expr;
}

static const expr_t *parse_bracket(parser_t *parser) {
    /* An operand and its bracket are one level, so that the printer may add the bracket. */
    const int shared_levels = token_is(parser->token - 1, "(") ? 0 : 1;
    const location_t open = parser->token++->where;
    parser->context.nesting -= shared_levels;
    const expr_t *expr = parse_expr(parser, LEVEL_OR);
    parser->context.nesting += shared_levels;
    if (!parser_accept(parser, ")"))
        parser_expected(parser,
                        arena_printf(parser->scratch, "`)` for the `(` at line %d, column %d",
                                     open.line, open.column),
                        "");
    return expr;
}

static const expr_t *parse_atom(parser_t *parser) {
    const token_t *token = parser->token;
    if (token->kind == TOKEN_NUMBER)
        return parse_number(parser);
    if (token->kind == TOKEN_STRING)
        return parse_fact(parser);
    if (token->kind == TOKEN_SERIES)
        return parse_hypergeometric(parser);
    if (token_is(token, "("))
        return parse_bracket(parser);
    if (token_is(token, "if"))
        return parse_if(parser);
    if (token->kind != TOKEN_NAME || is_reserved(token->text))
        parser_expected(parser, "a value", "");
    return parse_name(parser);
}

/* The tokens as typed, for a message. */
static const char *quote(parser_t *parser, const token_t *first, const token_t *last) {
    const long length = last->end - first->start;
    if (first->where.line != last->where.line || length > QUOTED_BYTES)
        return token_is(last, ")") ? "(...)" : "...";
    return arena_printf(parser->scratch, "%.*s", (int)length, first->start);
}

/* Whether the token, after an operand, looks like a second factor rather than what follows the
 * formula. */
static bool starts_factor(const parser_t *parser, const token_t *token) {
    if (token->kind != TOKEN_NAME)
        return token->kind == TOKEN_NUMBER || token->kind == TOKEN_SERIES || token_is(token, "(");
    const bool declares_notation = token_is(token, "notation") && (token[1].kind == TOKEN_STRING ||
                                                                   token_is(token + 1, "unfolded"));
    if (is_reserved(token->text) || is_clause_word(token->text) || declares_notation)
        return false;
    return token->attached || parser_knows(parser, token->text);
}

/* 1/2n has two readings, so a product is never implied. */
static void refuse_juxtaposition(parser_t *parser, const token_t *first) {
    const token_t *next = parser->token;
    if (!starts_factor(parser, next))
        return;
    const bool call = (next->kind == TOKEN_NAME || next->kind == TOKEN_SERIES) &&
                      token_is(next + 1, "(") && !parser_local(parser, next->text);
    const token_t *last = token_closing(call ? next + 1 : next);
    const char *product = arena_printf(parser->scratch, "%s*%s", quote(parser, first, next - 1),
                                       quote(parser, next, last));
    if (token_is(first - 1, "/") || token_is(first - 1, "^"))
        PARSE_FAIL(parser, next->where, "an operator is missing: write `%s%s` or `%s(%s)`",
                   first[-1].text, product, first[-1].text, product);
    PARSE_FAIL(parser, next->where, "an operator is missing: for a product, write `%s`", product);
}

static const expr_t *parse_factorial(parser_t *parser) {
    const token_t *first = parser->token;
    const expr_t *expr = parse_atom(parser);
    if (token_is(parser->token, "!"))
        expr = parser_operation(parser, EXPR_FACTORIAL, parser->token++->where, expr, NULL);
    const token_t *next = parser->token;
    if (token_is(next, "!"))
        PARSE_FAIL(parser, next->where,
                   "there is no `!!`: write (n!)! for a repeated factorial, 2^n * n! for (2n)!!, "
                   "or 2^n * poch(1/2, n) for (2n-1)!!");
    if (token_is(next, "!=") && next->attached && *next->start == '!') {
        const char *operand = quote(parser, first, next - 1);
        PARSE_FAIL(parser, next->where, "`%s!=` has two readings: write `%s! = ...` or `%s != ...`",
                   operand, operand, operand);
    }
    refuse_juxtaposition(parser, first);
    return expr;
}

static const expr_t *parse_operand(parser_t *parser, level_t level) {
    const location_t where = parser->token->where;
    if (level <= LEVEL_NOT && parser_accept(parser, "not"))
        return parser_operation(parser, EXPR_NOT, where, parse_expr(parser, LEVEL_NOT), NULL);
    if (parser_accept(parser, "-"))
        return parser_operation(parser, EXPR_NEG, where, parse_expr(parser, LEVEL_SIGN), NULL);
    if (parser_accept(parser, "+"))
        return as_value(parser, parse_expr(parser, LEVEL_SIGN));
    return parse_factorial(parser);
}

/* The binary operator that comes next, if it binds at least as tightly as `level`. */
static bool next_operator(expr_kind_t *kind, const parser_t *parser, level_t level) {
    static const expr_kind_t BINARY[] = {EXPR_ADD, EXPR_SUB, EXPR_MUL, EXPR_DIV, EXPR_POW,
                                         EXPR_EQ,  EXPR_NE,  EXPR_LT,  EXPR_LE,  EXPR_GT,
                                         EXPR_GE,  EXPR_AND, EXPR_OR};
    for (size_t i = 0; i < sizeof BINARY / sizeof *BINARY; i++)
        if (token_is(parser->token, SYNTAX[BINARY[i]].text)) {
            *kind = BINARY[i];
            return SYNTAX[*kind].level >= level;
        }
    return false;
}

const expr_t *parse_expr(parser_t *parser, level_t level) {
    if (++parser->context.nesting > LIMIT_NESTING)
        PARSE_FAIL(parser, parser->token->where,
                   "this formula is over the limit of %d nested parts", LIMIT_NESTING);
    const expr_t *left = parse_operand(parser, level);
    const expr_t *compared = NULL; /* the last operand of a chain so far */
    expr_kind_t kind = EXPR_ADD;
    while (next_operator(&kind, parser, level)) {
        const location_t where = parser->token++->where;
        const level_t own = SYNTAX[kind].level;
        /* A power groups to the right, and its exponent may have a sign. All else groups left. */
        const expr_t *right = parse_expr(parser, kind == EXPR_POW ? LEVEL_SIGN : own + 1);
        if (own == LEVEL_COMPARISON && compared)
            left = parser_operation(parser, EXPR_AND, where, left,
                                    parser_operation(parser, kind, where, compared, right));
        else
            left = parser_operation(parser, kind, where, left, right);
        compared = own == LEVEL_COMPARISON ? right : NULL;
    }
    parser->context.nesting--;
    return left;
}
