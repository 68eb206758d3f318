/* Sums to `inf`, and pFq. The reader only guesses where the terms end; the core proves it. */
#include "formula/parser.h"

#include <stdlib.h>

enum { MOST_CALLS = 64, FAR = 1 << 20 };

typedef struct {
    parser_t *parser;
    const variable_t *index;
    location_t where;
    int calls;
    /* The greatest guess so far, or NULL. Those that are negative for large variables, as that from
     * poch(n + 1, k) is, count only if there is no other. */
    const expr_t *last, *unlikely;
} ending_t;

static const expr_t *node(const ending_t *ending, expr_kind_t kind, const expr_t *left,
                          const expr_t *right) {
    expr_t *expr = parser_node(ending->parser, kind, right ? 2 : 1, ending->where);
    for (int i = 0; i < expr->count; i++)
        expr->args[i] = i ? right : left;
    return expr;
}

static const expr_t *number(const ending_t *ending, const fmpq_t value) {
    expr_t *expr = (expr_t *)expr_number(value, ending->parser->arena);
    expr->where = ending->where;
    return expr;
}

/* Of a formula in integers, at this index and this value of all other variables; otherwise NULL.
 * All but arithmetic counts as 0. */
static const fmpq *value_at(const ending_t *ending, const expr_t *expr, slong index, slong others) {
    const variable_t *variable = expr->variable;
    const fmpq *operands[2] = {NULL, NULL};
    if (expr->count > 2 ||
        (variable && variable->kind != VARIABLE_INTEGER && variable->kind != VARIABLE_PARAMETER))
        return NULL;
    for (int i = 0; i < expr->count; i++)
        if ((operands[i] = value_at(ending, expr->args[i], index, others)) == NULL)
            return NULL;
    fmpq *value = arena_rationals(1, ending->parser->scratch);
    if (expr->kind == EXPR_VARIABLE)
        fmpq_set_si(value, variable == ending->index ? index : others, 1);
    else if (expr->kind == EXPR_NEG && expr->count == 1)
        fmpq_neg(value, operands[0]);
    else if (expr->count == 2 && (expr->kind == EXPR_ADD || expr->kind == EXPR_SUB))
        (expr->kind == EXPR_ADD ? fmpq_add : fmpq_sub)(value, operands[0], operands[1]);
    else if (expr->count == 2 && (expr->kind == EXPR_MUL || expr->kind == EXPR_DIV) &&
             !fmpq_is_zero(operands[1]))
        (expr->kind == EXPR_MUL ? fmpq_mul : fmpq_div)(value, operands[0], operands[1]);
    if (fmpq_height_bits(value) > FLINT_BITS)
        return NULL;
    return expr->kind == EXPR_NUMBER ? expr->number : value;
}

/* By how much the form falls when the index grows by 1; NULL if it does not. */
static const fmpq *fall_of(const ending_t *ending, const expr_t *form) {
    const fmpq *before = value_at(ending, form, 0, 0), *after = value_at(ending, form, 1, 0);
    if (!before || !after || fmpq_cmp(before, after) <= 0)
        return NULL;
    fmpq *fall = arena_rationals(1, ending->parser->scratch);
    fmpq_sub(fall, before, after);
    return fall;
}

/* A factor may be 0 wherever the form is negative. One right guess makes their maximum right. */
static void guess(ending_t *ending, const expr_t *form) {
    const fmpq *fall = fall_of(ending, form);
    if (!fall)
        return;
    const expr_t *last =
        expr_replace(form, ending->index, number(ending, &(fmpq){0, 1}), ending->parser->arena);
    if (!fmpq_is_one(fall))
        last = node(ending, EXPR_DIV, last, number(ending, fall));
    last = node(ending, EXPR_FLOOR, last, NULL);
    const fmpq *far = value_at(ending, form, 0, FAR);
    const expr_t **best = far && fmpq_sgn(far) < 0 ? &ending->unlikely : &ending->last;
    if (!*best || !expr_equal(*best, last))
        *best = *best ? node(ending, EXPR_MAX, *best, last) : last;
    check_size(ending->parser, *best);
}

static void find_end(ending_t *ending, const expr_t *expr) {
    const expr_t *const *args = expr->args;
    const expr_kind_t kind = expr->kind;
    if (kind == EXPR_CALL && ending->calls++ < MOST_CALLS) {
        find_end(ending, expr_unfold(expr, ending->parser->arena));
    } else if (kind == EXPR_BINOMIAL) {
        guess(ending, args[1]);
        if (!fall_of(ending, args[0]))
            guess(ending, node(ending, EXPR_SUB, args[0], args[1]));
    } else if (kind == EXPR_POCH) {
        guess(ending, node(ending, EXPR_SUB, node(ending, EXPR_NEG, args[0], NULL), args[1]));
    } else if (kind >= EXPR_LT && kind <= EXPR_GE) {
        guess(ending, node(ending, EXPR_SUB, args[0], args[1]));
        guess(ending, node(ending, EXPR_SUB, args[1], args[0]));
    } else if ((kind >= EXPR_NEG && kind <= EXPR_POW) || kind == EXPR_IF || kind == EXPR_AND) {
        for (int i = 0; i < (kind == EXPR_DIV || kind == EXPR_POW ? 1 : expr->count); i++)
            find_end(ending, args[i]);
    }
}

const expr_t *series_last_index(parser_t *parser, const variable_t *index, const expr_t *term,
                                location_t where) {
    ending_t ending = {parser, index, where, 0, NULL, NULL};
    check_size(parser, term);
    find_end(&ending, term);
    if (!ending.last && !ending.unlikely)
        PARSE_FAIL(parser, where,
                   "the terms of this series must end, by a factor such as binomial(n, %s), "
                   "poch(-n, %s) or rgamma(n - %s + 1) with an integer n; otherwise state its "
                   "partial sums",
                   index->name, index->name, index->name);
    return ending.last ? ending.last : ending.unlikely;
}

static const expr_t *times(const ending_t *series, const expr_t *product, const expr_t *factor) {
    const expr_t *result = product ? node(series, EXPR_MUL, product, factor) : factor;
    check_size(series->parser, result);
    return result;
}

/* The product of poch(parameter, k) over one row. As in books, a lower parameter such as -2n counts
 * only until the series has ended. */
static const expr_t *parse_row(const ending_t *series, const expr_t *k, const char *name,
                               long count) {
    parser_t *parser = series->parser;
    const expr_t *product = NULL;
    long given = 0;
    for (; !token_is(parser->token, ";") && (given == 0 || parser_accept(parser, ",")); given++) {
        const expr_t *parameter = parse_value(parser);
        const expr_t *factor = node(series, EXPR_POCH, parameter, k);
        check_size(parser, factor);
        const fmpq *far = value_at(series, parameter, 0, FAR);
        if (series->last && far && fmpq_sgn(far) <= 0) {
            expr_t *choice = parser_node(parser, EXPR_IF, 3, series->where);
            choice->args[0] = node(series, EXPR_LE, k, series->last);
            choice->args[1] = factor;
            choice->args[2] = number(series, &(fmpq){1, 1});
            factor = choice;
        }
        product = times(series, product, factor);
    }
    if (given != count || !parser_accept(parser, ";"))
        PARSE_FAIL(parser, series->where,
                   "`%s` needs %ld parameter%s here, and then `;`, as in 2F1(a, b; c; z)", name,
                   count, count == 1 ? "" : "s");
    return product ? product : number(series, &(fmpq){1, 1});
}

const expr_t *parse_hypergeometric(parser_t *parser) {
    const token_t *name = parser->token++;
    char *letter = NULL;
    const long upper = strtol(name->text, &letter, 10), lower = strtol(letter + 1, NULL, 10);
    const char *index_name = "k";
    for (int suffix = 2; parser_knows(parser, index_name); suffix++)
        index_name = arena_printf(parser->arena, "k_%d", suffix);
    variable_t *index = (variable_t *)variable_new(index_name, VARIABLE_INTEGER, parser->arena);
    context_t *context = &parser->context;
    *ARENA_PUSH(variable_t *, context->indices, context->index_count, parser->scratch) = index;
    ending_t series = {parser, index, name->where, 0, NULL, NULL};
    const expr_t *k = expr_variable(index, parser->arena);

    parser_expect(parser, "(");
    const expr_t *top = parse_row(&series, k, name->text, upper);
    series.last = series_last_index(parser, index, top, name->where);
    const expr_t *bottom = parse_row(&series, k, name->text, lower);
    top = times(&series, top, node(&series, EXPR_POW, parse_value(parser), k));
    bottom = times(&series, bottom, node(&series, EXPR_FACTORIAL, k, NULL));
    parser_expect(parser, ")");

    expr_t *sum = parser_node(parser, EXPR_SUM, 3, name->where);
    sum->variable = index;
    sum->endless = true;
    sum->args[0] = number(&series, &(fmpq){0, 1});
    sum->args[2] = node(&series, EXPR_DIV, top, bottom);
    sum->args[1] = series_last_index(parser, index, sum->args[2], name->where);
    return sum;
}
