#include "prove/defined.h"

#include "prove/affine.h"
#include "prove/facts.h"
#include "prove/recursion.h"
#include "prove/reduce.h"
#include "prove/sign.h"
#include "prove/zero.h"

typedef struct {
    const expr_t *expr;
    definedness_t mode;
} obligation_t;

static const char *const BY_FACTORS = "by the signs of its factors";

void condition_met(piece_t *piece, const expr_t *subject, const char *holds, const char *how) {
    const observer_t *observer = piece->prover->observer;
    if (observer->condition && subject->kind != EXPR_NUMBER)
        observer->condition(observer->context, subject, holds, how, piece->prover->enclosure);
}

/* It holds until the current task ends, so the caller must make no report after it has returned. */
static void enclose(piece_t *piece, enclosure_t *enclosure) {
    enclosure->outer = piece->prover->enclosure;
    piece->prover->enclosure = enclosure;
}

static bool has_indeterminate(const expr_t *expr) {
    if (expr->kind == EXPR_VARIABLE)
        return expr->variable->kind == VARIABLE_SYMBOL || expr->variable->kind == VARIABLE_OPERATOR;
    for (int i = 0; i < expr->count; i++)
        if (has_indeterminate(expr->args[i]))
            return true;
    return false;
}

/* Whether the node is a polynomial in the indeterminates, given that its operands are. */
static bool has_polynomial_head(piece_t *piece, const expr_t *expr) {
    switch (expr->kind) {
    case EXPR_VARIABLE:
    case EXPR_CALL:
    case EXPR_RECURSIVE_CALL:
    case EXPR_NEG:
    case EXPR_ADD:
    case EXPR_SUB:
    case EXPR_MUL:
    case EXPR_SUM:
    case EXPR_PROD:
    case EXPR_IF:
        return true;
    default:
        break;
    }
    if (!has_indeterminate(piece_visit(piece, expr)))
        return true;
    if (expr->kind == EXPR_DIV)
        return !has_indeterminate(expr->args[1]);
    if (expr->kind == EXPR_POW && !has_indeterminate(expr->args[1]))
        return piece_decide(piece, affine_integer(piece, expr->args[1]));
    return false;
}

static bool require_nonzero(piece_t *piece, const expr_t *divisor) {
    if (!prove_signs(piece, divisor, SIGN_NONZERO, "is a divisor that may be 0"))
        return false;
    condition_met(piece, divisor, "is not 0", BY_FACTORS);
    return true;
}

static bool require_nonnegative(piece_t *piece, const expr_t *radicand) {
    if (!prove_signs(piece, radicand, SIGN_ZERO | SIGN_POSITIVE, "may be negative"))
        return false;
    condition_met(piece, radicand, "is not negative", BY_FACTORS);
    return true;
}

static bool require_natural(piece_t *piece, const expr_t *expr) {
    if (!piece_decide(piece, affine_integer(piece, expr)))
        piece_fail(piece, expr, "is negative", NULL);
    condition_met(piece, expr, "is an integer >= 0", BY_DOMAIN);
    return true;
}

static bool factorial_defined(piece_t *piece, const expr_t *factorial) {
    const linear_t *form = affine_required(piece, factorial->args[0]);
    bool real = piece_real_coordinate(piece, form) != 0;
    bool safe = real ? affine_avoids_integers(piece, form)
                     : piece_decide(piece, form) || !affine_is_integer(piece, form);
    if (!safe)
        piece_fail(piece, factorial, "may be at a pole", linear_adjust(form, 1, 1, piece->arena));
    condition_met(piece, factorial, "is off the poles",
                  real ? "since its argument is never an integer" : BY_DOMAIN);
    return true;
}

/* An integer power is undefined only where the base is 0 and the exponent negative. The first two
 * tests spare a split by the sign of the exponent. */
static bool integer_power_defined(piece_t *piece, const expr_t *power, const linear_t *exponent) {
    const expr_t *base = power->args[0];
    if (piece_implies(piece, exponent))
        return true;
    if (!(signs_of(piece, base) & SIGN_ZERO))
        return true;
    if (piece_decide(piece, exponent))
        return true;
    const expr_t *zero = expr_integer(0, piece->arena);
    enclosure_t negative = {.condition = expr_binary(EXPR_LT, power->args[1], zero, piece->arena),
                            .holds = true};
    if (!linear_is_constant(exponent))
        enclose(piece, &negative);
    return require_nonzero(piece, base);
}

static bool power_defined(piece_t *piece, const expr_t *power) {
    const linear_t *exponent = affine_required(piece, power->args[1]);
    if (affine_is_integer(piece, exponent))
        return integer_power_defined(piece, power, exponent);
    const expr_t *rest = power->args[0];
    reduce_squares(piece, &rest);
    const linear_t *base = affine_form(piece, rest);
    if (!linear_is_positive_constant(base))
        piece_fail(piece, power, "has neither an integer exponent nor a positive constant base",
                   NULL);
    return true;
}

static bool term_defined(piece_t *piece, const void *context) {
    const obligation_t *obligation = context;
    return prove_defined(piece, obligation->expr, obligation->mode);
}

static bool term_vanishes(piece_t *piece, const void *context) {
    const expr_t *term = ((const obligation_t *)context)->expr;
    const int failures = piece->prover->failures;
    if (!term_defined(piece, context))
        return false;
    if (prove_zero(piece, term))
        return true;
    piece->prover->failures = failures;
    piece_fail(piece, term, "is the term of a sum to inf, and may not end", NULL);
}

/* Shows that each term past the hinted end is defined and 0. The sum to `inf` is then the finite
 * one, as all other rules take it. */
static bool series_ends(piece_t *piece, const expr_t *sum, definedness_t mode) {
    arena_t *arena = piece->arena;
    const expr_t *past =
        expr_binary(EXPR_MAX, sum->args[0], expr_offset(sum->args[1], 1, arena), arena);
    if (!piece_prove_range(piece, sum->variable, affine_integer(piece, past), NULL, term_vanishes,
                           &(obligation_t){sum->args[2], mode}))
        return false;
    condition_met(piece, sum, "has finitely many terms", "since all later ones are 0");
    return true;
}

static bool branch_defined(piece_t *piece, const expr_t *choice, definedness_t mode) {
    const bool holds = affine_holds(piece, choice->args[0]);
    enclose(piece, &(enclosure_t){.condition = choice->args[0], .holds = holds});
    return prove_defined(piece, choice->args[holds ? 1 : 2], mode);
}

static bool range_defined(piece_t *piece, const expr_t *range, definedness_t mode) {
    const enclosure_t *outside = piece->prover->enclosure;
    enclose(piece, &(enclosure_t){.range = range});
    if (!affine_each_term(piece, range, term_defined, &(obligation_t){range->args[2], mode}))
        return false;
    piece->prover->enclosure = outside;
    return !range->endless || series_ends(piece, range, mode);
}

/* The conditions of the node itself, once its strict operands are known to be defined. */
static bool head_defined(piece_t *piece, const void *context) {
    const obligation_t *obligation = context;
    const expr_t *expr = obligation->expr;
    const expr_t *const *args = expr->args;
    if (recursion_is_self_call(piece, expr))
        return prove_self_call_defined(piece, expr);
    if (obligation->mode == DEFINED_AS_POLYNOMIAL && !has_polynomial_head(piece, expr))
        piece_fail(piece, expr, "is not a polynomial in the indeterminates", NULL);
    switch (expr->kind) {
    case EXPR_CALL:
        return prove_defined(piece, expr_unfold(expr, piece->arena), obligation->mode);
    case EXPR_RECURSIVE_CALL:
        return prove_recursive_call_defined(piece, expr, obligation->mode);
    case EXPR_IF:
        return branch_defined(piece, expr, obligation->mode);
    case EXPR_SUM:
    case EXPR_PROD:
        return range_defined(piece, expr, obligation->mode);
    case EXPR_DIV:
        return require_nonzero(piece, args[1]);
    case EXPR_POW:
        return power_defined(piece, expr);
    case EXPR_FACTORIAL:
        return obligation->mode == DEFINED_WITH_NATURAL_FACTORIALS ? require_natural(piece, args[0])
                                                                   : factorial_defined(piece, expr);
    case EXPR_POCH:
        return require_natural(piece, args[1]);
    case EXPR_SQRT:
        return require_nonnegative(piece, args[0]);
    case EXPR_BINOMIAL:
    case EXPR_EVEN:
    case EXPR_ODD:
        affine_integer(piece, args[expr->count - 1]);
        return true;
    case EXPR_APPLY:
        for (int i = 0; i < expr->count; i++)
            affine_integer(piece, args[i]);
        return true;
    case EXPR_FLOOR:
    case EXPR_CEIL:
    case EXPR_MIN:
    case EXPR_MAX:
    case EXPR_FIRST_END:
        affine_required(piece, expr);
        return true;
    default:
        /* The other values and conditions are defined wherever their operands are. */
        if (expr->kind < EXPR_NATURAL_FACTORIALS)
            return true;
        return prove_fact_premises(piece, expr);
    }
}

/* How many of the first operands must be defined on the whole piece. head_defined sees to the
 * others: the branch that is taken, the term of a range, and the hint at the end of a series. */
static int strict_operand_count(const expr_t *expr) {
    if (expr->kind == EXPR_IF || expr->endless)
        return 1;
    if (expr_binds(expr))
        return 2;
    if (expr->kind == EXPR_FIRST_END)
        return 0;
    return expr->count;
}

bool prove_defined(piece_t *piece, const expr_t *expr, definedness_t mode) {
    const int strict = strict_operand_count(expr);
    for (int i = 0; i < strict; i++)
        if (!prove_defined(piece, expr->args[i], mode))
            return false;
    return piece_prove(piece, head_defined, &(obligation_t){expr, mode});
}
