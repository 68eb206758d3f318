#include "prove/defined.h"

#include "prove/affine.h"
#include "prove/facts.h"
#include "prove/reduce.h"
#include "prove/sign.h"
#include "prove/zero.h"

typedef struct {
    const expr_t *expr;
    definedness_t mode;
} obligation_t;

static const char *const BY_DOMAIN = "by the linear constraints of the domain";
static const char *const BY_FACTORS = "by the signs of its factors";

bool condition_met(piece_t *piece, const expr_t *subject, const char *holds, const char *how) {
    const observer_t *observer = piece->prover->observer;
    if (observer->condition && subject->kind != EXPR_NUMBER)
        observer->condition(observer->context, subject, holds, how);
    return true;
}

static bool has_indeterminate(const expr_t *expr) {
    if (expr->kind == EXPR_VARIABLE)
        return expr->variable->kind == VARIABLE_SYMBOL || expr->variable->kind == VARIABLE_OPERATOR;
    for (int i = 0; i < expr->count; i++)
        if (has_indeterminate(expr->args[i]))
            return true;
    return false;
}

static void require_polynomial_head(piece_t *piece, const expr_t *expr) {
    const expr_kind_t kind = expr->kind;
    bool polynomial = kind == EXPR_VARIABLE || kind == EXPR_CALL || kind == EXPR_NEG ||
                      kind == EXPR_ADD || kind == EXPR_SUB || kind == EXPR_MUL ||
                      kind == EXPR_SUM || kind == EXPR_PROD || kind == EXPR_IF ||
                      !has_indeterminate(piece_visit(piece, expr));
    if (!polynomial && (kind == EXPR_DIV || kind == EXPR_POW) && !has_indeterminate(expr->args[1]))
        polynomial = kind == EXPR_DIV || piece_decide(piece, affine_integer(piece, expr->args[1]));
    if (!polynomial)
        piece_fail(piece, expr, "is not a polynomial in the indeterminates", NULL);
}

static bool require_nonzero(piece_t *piece, const expr_t *divisor) {
    return prove_signs(piece, divisor, SIGN_NONZERO, "is a divisor that may be 0") &&
           condition_met(piece, divisor, "is not 0", BY_FACTORS);
}

static bool require_natural(piece_t *piece, const expr_t *expr) {
    if (!piece_decide(piece, affine_integer(piece, expr)))
        piece_fail(piece, expr, "is negative", NULL);
    return condition_met(piece, expr, "is an integer >= 0", BY_DOMAIN);
}

static bool factorial_defined(piece_t *piece, const expr_t *factorial) {
    const linear_t *form = affine_required(piece, factorial->args[0]);
    bool real = piece_real_coordinate(piece, form) != 0;
    bool safe = real ? affine_avoids_integers(piece, form)
                     : piece_decide(piece, form) || !affine_is_integer(piece, form);
    if (!safe)
        piece_fail(piece, factorial, "may be at a pole", linear_adjust(form, 1, 1, piece->arena));
    return condition_met(piece, factorial, "is off the poles",
                         real ? "since its argument is never an integer" : BY_DOMAIN);
}

static bool power_defined(piece_t *piece, const expr_t *power) {
    const linear_t *exponent = affine_required(piece, power->args[1]);
    if (affine_is_integer(piece, exponent))
        return piece_implies(piece, exponent) || !(signs_of(piece, power->args[0]) & SIGN_ZERO) ||
               piece_decide(piece, exponent) || require_nonzero(piece, power->args[0]);
    const expr_t *rest = power->args[0];
    reduce_squares(piece, &rest);
    const linear_t *base = affine_form(piece, rest);
    if (!base || !linear_is_constant(base) || fmpq_sgn(base->at) <= 0)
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

/* The sum to `inf` is then the finite one, as all other rules take it. */
static bool series_ends(piece_t *piece, const expr_t *sum, definedness_t mode) {
    arena_t *arena = piece->arena;
    const expr_t *past =
        expr_binary(EXPR_MAX, sum->args[0], expr_offset(sum->args[1], 1, arena), arena);
    return piece_prove_range(piece, sum->variable, affine_integer(piece, past), NULL, term_vanishes,
                             &(obligation_t){sum->args[2], mode}) &&
           condition_met(piece, sum, "has finitely many terms", "since all later ones are 0");
}

/* The conditions of the node itself, once its strict operands are known to be defined. */
static bool head_defined(piece_t *piece, const void *context) {
    const obligation_t *obligation = context;
    const expr_t *expr = obligation->expr;
    const expr_t *const *args = expr->args;
    if (obligation->mode == DEFINED_AS_POLYNOMIAL)
        require_polynomial_head(piece, expr);
    switch (expr->kind) {
    case EXPR_CALL:
        return prove_defined(piece, expr_unfold(expr, piece->arena), obligation->mode);
    case EXPR_IF:
        return prove_defined(piece, args[affine_holds(piece, args[0]) ? 1 : 2], obligation->mode);
    case EXPR_SUM:
    case EXPR_PROD:
        return affine_each_term(piece, expr, term_defined,
                                &(obligation_t){args[2], obligation->mode}) &&
               (!expr->endless || series_ends(piece, expr, obligation->mode));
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
        return prove_signs(piece, args[0], SIGN_ZERO | SIGN_POSITIVE, "may be negative") &&
               condition_met(piece, args[0], "is not negative", BY_FACTORS);
    case EXPR_BINOMIAL:
    case EXPR_EVEN:
    case EXPR_ODD:
        return affine_integer(piece, args[expr->count - 1]) != NULL;
    case EXPR_APPLY:
        for (int i = 0; i < expr->count; i++)
            affine_integer(piece, args[i]);
        return true;
    case EXPR_FLOOR:
    case EXPR_CEIL:
    case EXPR_MIN:
    case EXPR_MAX:
    case EXPR_FIRST_END:
        return affine_required(piece, expr) != NULL;
    default:
        return expr->kind < EXPR_NATURAL_FACTORIALS || prove_fact_premises(piece, expr);
    }
}

bool prove_defined(piece_t *piece, const expr_t *expr, definedness_t mode) {
    int strict = expr->count;
    if (expr->kind == EXPR_IF || expr->endless)
        strict = 1;
    else if (expr_binds(expr))
        strict = 2;
    else if (expr->kind == EXPR_FIRST_END)
        strict = 0;
    for (int i = 0; i < strict; i++)
        if (!prove_defined(piece, expr->args[i], mode))
            return false;
    return piece_prove(piece, head_defined, &(obligation_t){expr, mode});
}
