#include "print/tidy.h"

enum { MOST_VARIABLES = 15, CONSTANT_PLACE = MOST_VARIABLES, MOST_NODES = 200 };

/* A sum of multiples of variables. Its constant is the coefficient at CONSTANT_PLACE. */
typedef struct {
    const variable_t *variables[MOST_VARIABLES];
    fmpq *coefficients;
    int count, nodes;
    arena_t *arena;
} linear_sum_t;

/* Adds the formula times the factor. False if it is not linear, or too long. */
static bool add_linear(linear_sum_t *linear, const expr_t *expr, const fmpq_t factor);

static bool add_variable(linear_sum_t *linear, const variable_t *variable, const fmpq_t factor) {
    int place = 0;
    while (place < linear->count && linear->variables[place] != variable)
        place++;
    if (place == MOST_VARIABLES || variable->arity > 0)
        return false;
    if (place == linear->count)
        linear->variables[linear->count++] = variable;
    fmpq_add(&linear->coefficients[place], &linear->coefficients[place], factor);
    return true;
}

/* Adds a product with a number, or a quotient by one. */
static bool add_multiple(linear_sum_t *linear, const expr_t *expr, const fmpq_t factor) {
    const bool number_first = expr->kind == EXPR_MUL && expr->args[0]->kind == EXPR_NUMBER;
    const expr_t *scalar = number_first ? expr->args[0] : expr->args[1];
    const expr_t *rest = number_first ? expr->args[1] : expr->args[0];
    if (scalar->kind != EXPR_NUMBER || fmpq_is_zero(scalar->number))
        return false;
    fmpq *product = arena_rationals(1, linear->arena);
    if (expr->kind == EXPR_MUL)
        fmpq_mul(product, factor, scalar->number);
    else
        fmpq_div(product, factor, scalar->number);
    linear->nodes++;
    return add_linear(linear, rest, product);
}

static bool add_linear(linear_sum_t *linear, const expr_t *expr, const fmpq_t factor) {
    linear->nodes++;
    if (linear->nodes > MOST_NODES)
        return false;
    if (expr->kind == EXPR_NUMBER) {
        fmpq_addmul(&linear->coefficients[CONSTANT_PLACE], factor, expr->number);
        return true;
    }
    if (expr->kind == EXPR_VARIABLE)
        return add_variable(linear, expr->variable, factor);
    if (expr->kind == EXPR_MUL || expr->kind == EXPR_DIV)
        return add_multiple(linear, expr, factor);
    if (expr->kind != EXPR_NEG && expr->kind != EXPR_ADD && expr->kind != EXPR_SUB)
        return false;
    fmpq *opposite = arena_rationals(1, linear->arena);
    fmpq_neg(opposite, factor);
    if (expr->kind == EXPR_NEG)
        return add_linear(linear, expr->args[0], opposite);
    return add_linear(linear, expr->args[0], factor) &&
           add_linear(linear, expr->args[1], expr->kind == EXPR_ADD ? factor : opposite);
}

static const expr_t *absolute_value(const fmpz_t number, arena_t *arena) {
    fmpq *value = arena_rationals(1, arena);
    fmpz_abs(fmpq_numref(value), number);
    return expr_number(value, arena);
}

/* Returns the term at this place, without its sign. */
static const expr_t *term_of(const linear_sum_t *linear, int place) {
    arena_t *arena = linear->arena;
    const fmpq *coefficient = &linear->coefficients[place];
    const expr_t *term = absolute_value(fmpq_numref(coefficient), arena);
    if (place != CONSTANT_PLACE) {
        const expr_t *variable = expr_variable(linear->variables[place], arena);
        term = fmpq_is_one(term->number) ? variable : expr_binary(EXPR_MUL, term, variable, arena);
    }
    if (fmpz_is_one(fmpq_denref(coefficient)))
        return term;
    return expr_binary(EXPR_DIV, term, absolute_value(fmpq_denref(coefficient), arena), arena);
}

/* Writes the sum as a formula, which opens with the first positive term if there is one. */
static const expr_t *linear_as_formula(const linear_sum_t *linear) {
    int lead = 0;
    while (lead <= CONSTANT_PLACE && fmpq_sgn(&linear->coefficients[lead]) <= 0)
        lead++;
    const expr_t *sum = lead <= CONSTANT_PLACE ? term_of(linear, lead) : NULL;
    for (int place = 0; place <= CONSTANT_PLACE; place++) {
        const int sign = fmpq_sgn(&linear->coefficients[place]);
        if (sign == 0 || place == lead)
            continue;
        const expr_t *term = term_of(linear, place);
        if (sum)
            sum = expr_binary(sign > 0 ? EXPR_ADD : EXPR_SUB, sum, term, linear->arena);
        else
            sum = expr_unary(EXPR_NEG, term, linear->arena);
    }
    return sum ? sum : expr_integer(0, linear->arena);
}

static bool is_additive(const expr_t *expr) {
    return expr->kind == EXPR_ADD || expr->kind == EXPR_SUB;
}

/* Counts the nodes of a formula, and the brackets that its text needs around sums. */
static int length_of(const expr_t *expr) {
    int length = 1;
    for (int i = 0; i < expr->count; i++) {
        length += length_of(expr->args[i]);
        if (is_additive(expr->args[i]) && (i == 1 || !is_additive(expr)))
            length += 2;
    }
    return length;
}

const expr_t *expr_tidy(const expr_t *expr, arena_t *arena) {
    if (expr->count == 0)
        return expr;
    if (expr->kind >= EXPR_NEG && expr->kind <= EXPR_DIV) {
        linear_sum_t linear = {.coefficients = arena_rationals(MOST_VARIABLES + 1, arena),
                               .arena = arena};
        if (add_linear(&linear, expr, &(fmpq){1, 1})) {
            const expr_t *collected = linear_as_formula(&linear);
            if (length_of(collected) < length_of(expr))
                return collected;
        }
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
