#include "print/tidy.h"

#include <stdbool.h>

enum { MOST_VARIABLES = 15, MOST_NODES = 200 };

/* The constant is the last coefficient. */
typedef struct {
    const variable_t *variables[MOST_VARIABLES];
    fmpq *coefficients;
    int count, nodes;
    arena_t *arena;
} linear_sum_t;

static bool add_to_line(linear_sum_t *line, const expr_t *expr, const fmpq_t factor);

static bool add_variable(linear_sum_t *line, const variable_t *variable, const fmpq_t factor) {
    int place = 0;
    while (place < line->count && line->variables[place] != variable)
        place++;
    if (place == MOST_VARIABLES || variable->arity > 0)
        return false;
    line->variables[place] = variable;
    line->count += place == line->count;
    fmpq_add(&line->coefficients[place], &line->coefficients[place], factor);
    return true;
}

static bool add_multiple(linear_sum_t *line, const expr_t *expr, const fmpq_t factor) {
    const int side = expr->kind == EXPR_MUL && expr->args[0]->kind == EXPR_NUMBER ? 0 : 1;
    const fmpq *number = expr->args[side]->number;
    if (expr->args[side]->kind != EXPR_NUMBER || fmpq_is_zero(number))
        return false;
    fmpq *product = arena_rationals(1, line->arena);
    if (expr->kind == EXPR_MUL)
        fmpq_mul(product, factor, number);
    else
        fmpq_div(product, factor, number);
    line->nodes++;
    return add_to_line(line, expr->args[1 - side], product);
}

static bool add_to_line(linear_sum_t *line, const expr_t *expr, const fmpq_t factor) {
    if (++line->nodes > MOST_NODES)
        return false;
    if (expr->kind == EXPR_NUMBER) {
        fmpq_addmul(&line->coefficients[MOST_VARIABLES], factor, expr->number);
        return true;
    }
    if (expr->kind == EXPR_VARIABLE)
        return add_variable(line, expr->variable, factor);
    if (expr->kind == EXPR_MUL || expr->kind == EXPR_DIV)
        return add_multiple(line, expr, factor);
    if (expr->kind != EXPR_NEG && expr->kind != EXPR_ADD && expr->kind != EXPR_SUB)
        return false;
    fmpq *opposite = arena_rationals(1, line->arena);
    fmpq_neg(opposite, factor);
    return (expr->kind == EXPR_NEG || add_to_line(line, expr->args[0], factor)) &&
           add_to_line(line, expr->args[expr->count - 1],
                       expr->kind == EXPR_ADD ? factor : opposite);
}

static const expr_t *whole_number(const fmpz_t number, arena_t *arena) {
    fmpq *value = arena_rationals(1, arena);
    fmpz_abs(fmpq_numref(value), number);
    return expr_number(value, arena);
}

/* Without its sign. */
static const expr_t *term_of(const linear_sum_t *line, int place) {
    arena_t *arena = line->arena;
    const fmpq *coefficient = &line->coefficients[place];
    const expr_t *term = whole_number(fmpq_numref(coefficient), arena);
    if (place < MOST_VARIABLES) {
        const expr_t *variable = expr_variable(line->variables[place], arena);
        term = fmpq_is_one(term->number) ? variable : expr_binary(EXPR_MUL, term, variable, arena);
    }
    return fmpz_is_one(fmpq_denref(coefficient))
               ? term
               : expr_binary(EXPR_DIV, term, whole_number(fmpq_denref(coefficient), arena), arena);
}

/* It opens with the first positive term, if there is one. */
static const expr_t *written(const linear_sum_t *line) {
    int lead = 0;
    while (lead <= MOST_VARIABLES && fmpq_sgn(&line->coefficients[lead]) <= 0)
        lead++;
    const expr_t *sum = lead <= MOST_VARIABLES ? term_of(line, lead) : NULL;
    for (int place = 0; place <= MOST_VARIABLES; place++) {
        const int sign = fmpq_sgn(&line->coefficients[place]);
        if (sign != 0 && place != lead)
            sum = sum ? expr_binary(sign > 0 ? EXPR_ADD : EXPR_SUB, sum, term_of(line, place),
                                    line->arena)
                      : expr_unary(EXPR_NEG, term_of(line, place), line->arena);
    }
    return sum ? sum : expr_integer(0, line->arena);
}

/* Brackets count too. */
static int length_of(const expr_t *expr) {
    int length = 1;
    for (int i = 0; i < expr->count; i++) {
        const expr_kind_t inner = expr->args[i]->kind;
        const bool bracketed = (inner == EXPR_ADD || inner == EXPR_SUB) &&
                               (i == 1 || (expr->kind != EXPR_ADD && expr->kind != EXPR_SUB));
        length += length_of(expr->args[i]) + 2 * bracketed;
    }
    return length;
}

const expr_t *expr_tidy(const expr_t *expr, arena_t *arena) {
    if (expr->count == 0)
        return expr;
    if (expr->kind >= EXPR_NEG && expr->kind <= EXPR_DIV) {
        linear_sum_t line = {.coefficients = arena_rationals(MOST_VARIABLES + 1, arena),
                             .arena = arena};
        const expr_t *collected = add_to_line(&line, expr, &(fmpq){1, 1}) ? written(&line) : NULL;
        if (collected && length_of(collected) < length_of(expr))
            return collected;
    }
    expr_t *copy = expr_copy_node(expr, arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = expr_tidy(expr->args[i], arena);
    return copy;
}

const expr_t *condition_negated(const expr_t *condition, arena_t *arena) {
    static const expr_kind_t OPPOSITES[] = {
        [EXPR_EQ] = EXPR_NE, [EXPR_NE] = EXPR_EQ, [EXPR_LT] = EXPR_GE,    [EXPR_GE] = EXPR_LT,
        [EXPR_LE] = EXPR_GT, [EXPR_GT] = EXPR_LE, [EXPR_EVEN] = EXPR_ODD, [EXPR_ODD] = EXPR_EVEN};
    if (!expr_is_comparison(condition) && condition->kind != EXPR_EVEN &&
        condition->kind != EXPR_ODD)
        return expr_unary(EXPR_NOT, condition, arena);
    expr_t *opposite = expr_copy_node(condition, arena);
    opposite->kind = OPPOSITES[condition->kind];
    return opposite;
}
