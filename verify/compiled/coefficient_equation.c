#include "compiled/coefficient_equation.h"

#include "compiled/direct.h"
#include "compiled/split_sum.h"

struct coefficients {
    const variable_t *s, *symbol, *power; /* s, z, and the n of z^n */
    const expr_t *lowest, *highest;       /* of the degrees of all parts */
    const direct_t *direct;
};

/* The product of `coefficient` and z^exponent. */
typedef struct {
    const expr_t *coefficient, *exponent;
} power_term_t;

/* Reads z^e or (-z)^e, times any factors that are free of z. */
static bool read_power(power_term_t *term, const expr_t *expr, const variable_t *z,
                       arena_t *arena) {
    if (expr->kind == EXPR_MUL) {
        const bool z_is_right = expr_mentions(expr->args[1], z);
        const expr_t *with_z = z_is_right ? expr->args[1] : expr->args[0];
        const expr_t *other = z_is_right ? expr->args[0] : expr->args[1];
        if (expr_mentions(other, z) || !read_power(term, with_z, z, arena))
            return false;
        term->coefficient = expr_binary(EXPR_MUL, other, term->coefficient, arena);
        return true;
    }
    if (expr->kind != EXPR_POW || expr_mentions(expr->args[1], z))
        return false;
    const expr_t *base = expr->args[0];
    term->exponent = expr->args[1];
    if (base->kind == EXPR_NEG) {
        base = base->args[0];
        term->coefficient = expr_binary(EXPR_POW, expr_integer(-1, arena), term->exponent, arena);
    } else {
        term->coefficient = expr_integer(1, arena);
    }
    return base->kind == EXPR_VARIABLE && base->variable == z;
}

static void note_degree(coefficients_t *plan, const expr_t *degree, arena_t *arena) {
    plan->lowest = expr_binary(EXPR_MIN, plan->lowest, degree, arena);
    plan->highest = expr_binary(EXPR_MAX, plan->highest, degree, arena);
}

/* Reads sum(i, 0, degree, c(i) * z^i) as c at `index` and the degree. */
static bool read_polynomial(power_term_t *polynomial, const expr_t *expr, const expr_t *index,
                            coefficients_t *plan, arena_t *arena) {
    while (expr && expr->kind == EXPR_CALL)
        expr = formula_unfold(expr, arena);
    if (!expr || expr->kind != EXPR_SUM || expr->endless || !expr_is_zero(expr->args[0]))
        return false;
    power_term_t term;
    if (!read_power(&term, expr->args[2], plan->symbol, arena) ||
        !expr_equal(term.exponent, expr_variable(expr->variable, arena)))
        return false;
    *polynomial =
        (power_term_t){expr_replace(term.coefficient, expr->variable, index, arena), expr->args[1]};
    note_degree(plan, polynomial->exponent, arena);
    return true;
}

/* The coefficient of z^n in a product of two polynomials, or NULL for any other product. */
static const expr_t *coefficient_of_product(const expr_t *product, coefficients_t *plan,
                                            arena_t *arena) {
    const variable_t *index = variable_new("l", VARIABLE_INTEGER, arena);
    const expr_t *n = expr_variable(plan->power, arena), *l = expr_variable(index, arena);
    power_term_t left, right;
    if (!read_polynomial(&left, product->args[0], l, plan, arena) ||
        !read_polynomial(&right, product->args[1], expr_binary(EXPR_SUB, n, l, arena), plan, arena))
        return NULL;
    note_degree(plan, expr_binary(EXPR_ADD, left.exponent, right.exponent, arena), arena);
    const expr_t *first = expr_binary(EXPR_MAX, expr_integer(0, arena),
                                      expr_binary(EXPR_SUB, n, right.exponent, arena), arena);
    return expr_range(EXPR_SUM, index, first, expr_binary(EXPR_MIN, n, left.exponent, arena),
                      expr_binary(EXPR_MUL, left.coefficient, right.coefficient, arena), arena);
}

/* The coefficient of z^n, as a formula in s and n, or NULL if it cannot be read off. */
static const expr_t *coefficient_of(const expr_t *expr, coefficients_t *plan, arena_t *arena) {
    if (expr->kind == EXPR_ADD || expr->kind == EXPR_SUB || expr->kind == EXPR_NEG) {
        expr_t *copy = expr_copy_node(expr, arena);
        for (int i = 0; i < expr->count; i++) {
            copy->args[i] = coefficient_of(expr->args[i], plan, arena);
            if (!copy->args[i])
                return NULL;
        }
        return copy;
    }
    power_term_t term = {expr, expr_integer(0, arena)};
    if (expr_mentions(expr, plan->symbol) && !read_power(&term, expr, plan->symbol, arena))
        return expr->kind == EXPR_MUL ? coefficient_of_product(expr, plan, arena) : NULL;
    note_degree(plan, term.exponent, arena);
    return expr_if(expr_binary(EXPR_EQ, expr_variable(plan->power, arena), term.exponent, arena),
                   term.coefficient, expr_integer(0, arena), arena);
}

const coefficients_t *coefficients_compile(const claim_t *claim, arena_t *arena) {
    if (claim->variable_count != 2 || claim->variables[1]->kind != VARIABLE_SYMBOL ||
        claim->statement->kind != EXPR_EQ)
        return NULL;
    coefficients_t *plan = ARENA_NEW(coefficients_t, 1, arena);
    *plan = (coefficients_t){.s = claim->variables[0],
                             .symbol = claim->variables[1],
                             .power = variable_new("n", VARIABLE_INTEGER, arena),
                             .lowest = expr_integer(0, arena),
                             .highest = expr_integer(0, arena)};
    const expr_t *const *sides = claim->statement->args;
    const expr_t *difference =
        coefficient_of(expr_binary(EXPR_SUB, sides[0], sides[1], arena), plan, arena);
    if (difference)
        plan->direct = direct_compile(difference, &(axes_t){{plan->s, NULL, plan->power}}, arena);
    return plan->direct ? plan : NULL;
}

bool coefficients_agree(const coefficients_t *coefficients, long s, effort_t *effort) {
    const axes_t only_s = {{coefficients->s}};
    const slong point[AXES] = {s};
    slong lowest, highest;
    if (!index_evaluate(&lowest, 1, coefficients->lowest, &only_s, point) || lowest < 0 ||
        !index_evaluate(&highest, 1, coefficients->highest, &only_s, point))
        return false;
    /* This is the single row of the points 0 <= n <= highest. */
    const region_t powers = {.axes = {{coefficients->s, NULL, coefficients->power}},
                             .count = 4,
                             .sides = {{.slope[AXIS_ROW] = 1},
                                       {.slope[AXIS_ROW] = -1},
                                       {.slope[AXIS_ALONG] = 1},
                                       {.slope[AXIS_ALONG] = -1, .offset = highest}}};
    tally_t tally = {.effort = effort};
    return direct_sweep(&tally, coefficients->direct, &powers, s) &&
           tally.result.sweep.cases == highest + 1;
}
