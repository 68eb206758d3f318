/* Reads pFq as a sum to `inf`. The series stops at the first upper parameter that ends it, so a
 * later term is 0 even where a lower parameter makes it 0/0.
 *
 * Which parameter ends it is decided by the values at each point, also inside a def. For symbols
 * b and c, 2F1(-n, b; c; z) is read as sum(k, 0, inf, poch(-n, k)*poch(b, k)*z^k/(poch(c,
 * k)*k!)). For an integer c, the term is guarded by `if poch(c, k) = 0 and poch(-n, k) = 0 then
 * 0`. */
#include "formula/parser.h"

#include <stdlib.h>

/* The upper or the lower parameters, as products of poch(parameter, k). */
typedef struct {
    const expr_t *product;
    const expr_t *vanishing; /* of those factors that may be 0; NULL if there are none */
} parameter_row_t;

typedef struct {
    parser_t *parser;
    const token_t *name;
    const expr_t *index;
} series_reader_t;

static const expr_t *series_node(const series_reader_t *reader, expr_kind_t kind,
                                 const expr_t *left, const expr_t *right) {
    return parser_operation(reader->parser, kind, reader->name->where, left, right);
}

static const expr_t *series_integer(const series_reader_t *reader, slong value) {
    expr_t *expr = (expr_t *)expr_integer(value, reader->parser->arena);
    expr->where = reader->name->where;
    return expr;
}

/* A `product` of NULL stands for 1. */
static const expr_t *series_times(const series_reader_t *reader, const expr_t *product,
                                  const expr_t *factor) {
    const expr_t *result = product ? series_node(reader, EXPR_MUL, product, factor) : factor;
    check_size(reader->parser, result);
    return result;
}

/* Whether the variable stands once in the formula, in a term with a nonzero constant factor. */
static bool cannot_cancel(parser_t *parser, const expr_t *expr, const variable_t *variable) {
    if (expr->kind == EXPR_VARIABLE)
        return expr->variable == variable;
    if (expr->kind == EXPR_NEG)
        return cannot_cancel(parser, expr->args[0], variable);
    if (expr->kind < EXPR_ADD || expr->kind > EXPR_DIV)
        return false;
    const bool on_the_left = expr_mentions(expr->args[0], variable);
    const expr_t *own = on_the_left ? expr->args[0] : expr->args[1];
    const expr_t *other = on_the_left ? expr->args[1] : expr->args[0];
    if (expr_mentions(other, variable) || !cannot_cancel(parser, own, variable))
        return false;
    if (expr->kind == EXPR_ADD || expr->kind == EXPR_SUB)
        return true;
    const fmpq *factor = series_constant(parser, other);
    return factor && !fmpq_is_zero(factor) && (on_the_left || expr->kind == EXPR_MUL);
}

/* False only if the text shows that the parameter is never one of 0, -1, -2, ... */
static bool may_end(parser_t *parser, const expr_t *parameter) {
    const fmpq *constant = series_constant(parser, parameter);
    if (constant)
        return fmpq_sgn(constant) <= 0 && fmpz_is_one(fmpq_denref(constant));
    for (const local_t *local = parser->context.locals; local; local = local->outer) {
        const variable_kind_t kind = local->variable->kind;
        if ((kind == VARIABLE_SYMBOL || kind == VARIABLE_OPERATOR) &&
            cannot_cancel(parser, parameter, local->variable))
            return false;
    }
    return true;
}

/* Reads `count` parameters and the `;` after them. `upper` is NULL for the upper row itself. */
static parameter_row_t parse_row(const series_reader_t *reader, long count,
                                 const parameter_row_t *upper) {
    parser_t *parser = reader->parser;
    parameter_row_t row = {NULL, NULL};
    long given = 0;
    for (; !token_is(parser->token, ";"); given++) {
        if (given > 0 && !parser_accept(parser, ","))
            break;
        const expr_t *parameter = parse_value(parser);
        const expr_t *factor = series_node(reader, EXPR_POCH, parameter, reader->index);
        if (parser->as_edition_2 && upper)
            factor = series_lower_factor_of_edition_2(parser, factor, upper->product);
        row.product = series_times(reader, row.product, factor);
        if (!parser->as_edition_2 && may_end(parser, parameter))
            row.vanishing = series_times(reader, row.vanishing, factor);
    }
    if (given != count || !parser_accept(parser, ";"))
        PARSE_FAIL(parser, reader->name->where,
                   "`%s` needs %ld parameter%s here, and then `;`, as in 2F1(a, b; c; z)",
                   reader->name->text, count, count == 1 ? "" : "s");
    if (!row.product)
        row.product = series_integer(reader, 1);
    return row;
}

/* The term, or 0 where both rows have a zero factor. The lower row is asked first: where it has
 * none, the core need not look at the upper one. */
static const expr_t *zero_after_the_end(const series_reader_t *reader, const expr_t *term,
                                        parameter_row_t upper, parameter_row_t lower) {
    if (!upper.vanishing || !lower.vanishing)
        return term;
    const expr_t *pole = series_node(reader, EXPR_EQ, lower.vanishing, series_integer(reader, 0));
    const expr_t *ended = series_node(reader, EXPR_EQ, upper.vanishing, series_integer(reader, 0));
    expr_t *choice = parser_node(reader->parser, EXPR_IF, 3, reader->name->where);
    choice->args[0] = series_node(reader, EXPR_AND, pole, ended);
    choice->args[1] = series_integer(reader, 0);
    choice->args[2] = term;
    return choice;
}

static variable_t *new_index(parser_t *parser) {
    const char *name = "k";
    for (int suffix = 2; parser_knows(parser, name); suffix++)
        name = arena_printf(parser->arena, "k_%d", suffix);
    variable_t *index = (variable_t *)variable_new(name, VARIABLE_INTEGER, parser->arena);
    parser_add_index(parser, index);
    return index;
}

const expr_t *parse_hypergeometric(parser_t *parser) {
    const token_t *name = parser->token++;
    char *letter = NULL;
    const long upper_count = strtol(name->text, &letter, 10);
    const long lower_count = strtol(letter + 1, NULL, 10);
    const variable_t *index = new_index(parser);
    const series_reader_t reader = {parser, name, expr_variable(index, parser->arena)};

    parser_expect(parser, "(");
    const parameter_row_t upper = parse_row(&reader, upper_count, NULL);
    const parameter_row_t lower = parse_row(&reader, lower_count, &upper);
    const expr_t *power = series_node(&reader, EXPR_POW, parse_value(parser), reader.index);
    const expr_t *factorial = series_node(&reader, EXPR_FACTORIAL, reader.index, NULL);
    parser_expect(parser, ")");
    const expr_t *term = series_node(&reader, EXPR_DIV, series_times(&reader, upper.product, power),
                                     series_times(&reader, lower.product, factorial));

    expr_t *sum = parser_node(parser, EXPR_SUM, 3, name->where);
    sum->variable = index;
    sum->endless = true;
    sum->args[0] = series_integer(&reader, 0);
    sum->args[2] = zero_after_the_end(&reader, term, upper, lower);
    sum->args[1] = series_last_index(parser, index, sum->args[2], name->where);
    return sum;
}
