#include "prove/sign.h"

#include "prove/affine.h"
#include "prove/fraction.h"
#include "prove/reduce.h"

static unsigned sign_set(int sign) {
    if (sign == 0)
        return SIGN_ZERO;
    return sign > 0 ? SIGN_POSITIVE : SIGN_NEGATIVE;
}

/* These three give the signs of -a, a b and a + b from those of a and b. */
static unsigned negated(unsigned signs) {
    unsigned result = signs & SIGN_ZERO;
    if (signs & SIGN_NEGATIVE)
        result |= SIGN_POSITIVE;
    if (signs & SIGN_POSITIVE)
        result |= SIGN_NEGATIVE;
    return result;
}

static unsigned multiplied(unsigned left, unsigned right) {
    unsigned result = left & SIGN_ZERO;
    if (left & SIGN_POSITIVE)
        result |= right;
    if (left & SIGN_NEGATIVE)
        result |= negated(right);
    return result;
}

static unsigned added(unsigned left, unsigned right) {
    if (left == SIGN_ZERO)
        return right;
    if (right == SIGN_ZERO)
        return left;
    const unsigned strict = (left | right) & SIGN_NONZERO;
    if (strict == SIGN_NONZERO)
        return SIGN_ANY;
    /* The terms cannot cancel, so the sum is 0 only where both are. */
    return strict | (left & right & SIGN_ZERO);
}

static unsigned signs_of_form(piece_t *piece, const linear_t *form) {
    if (piece_real_coordinate(piece, form))
        return affine_avoids_zero(piece, form) ? SIGN_NONZERO : SIGN_ANY;
    return sign_set(piece_sign(piece, form));
}

static unsigned signs_of_power(piece_t *piece, unsigned base, const expr_t *exponent) {
    if (base == SIGN_POSITIVE)
        return base;
    const linear_t *power = affine_integer(piece, exponent);
    if ((base & SIGN_ZERO) && piece_sign(piece, power) == 0)
        return SIGN_POSITIVE;
    if ((base & SIGN_NEGATIVE) &&
        affine_holds(piece, expr_unary(EXPR_EVEN, exponent, piece->arena)))
        return SIGN_POSITIVE | (base & SIGN_ZERO);
    return base;
}

static unsigned signs_term_by_term(piece_t *piece, const expr_t *expr) {
    if (expr->kind != EXPR_ADD && expr->kind != EXPR_SUB)
        return signs_of(piece, expr);
    unsigned right = signs_term_by_term(piece, expr->args[1]);
    return added(signs_term_by_term(piece, expr->args[0]),
                 expr->kind == EXPR_ADD ? right : negated(right));
}

static unsigned signs_of_irreducible(piece_t *piece, const irreducible_t *factor) {
    const linear_t *form = affine_form(piece, factor->polynomial);
    if (form)
        return signs_of_form(piece, form);
    /* A symbol is a root of no nonzero polynomial; an integer of no irreducible nonlinear one. */
    if (factor->symbol_leader && !(signs_of(piece, factor->symbol_leader) & SIGN_ZERO))
        return SIGN_NONZERO;
    bool rootless = factor->degree > 1 && factor->only_variable &&
                    factor->only_variable->kind == VARIABLE_INTEGER;
    return signs_term_by_term(piece, factor->polynomial) & (rootless ? SIGN_NONZERO : SIGN_ANY);
}

static unsigned signs_of_factors(piece_t *piece, const factorized_t *factorization) {
    unsigned signs = sign_set(fmpq_sgn(factorization->scale));
    for (int i = 0; i < factorization->count; i++) {
        const irreducible_t *factor = factorization->factors + i;
        signs = multiplied(signs, signs_of_power(piece, signs_of_irreducible(piece, factor),
                                                 expr_integer(factor->exponent, piece->arena)));
    }
    return signs;
}

/* An equal formula, with each case, min, max and rounding in its arithmetic decided. */
static const expr_t *decided(piece_t *piece, const expr_t *expr) {
    arena_t *arena = piece->arena;
    if (expr->kind == EXPR_CALL || expr->kind == EXPR_IF)
        return decided(piece, reduce_head(piece, expr));
    if (expr->kind >= EXPR_FLOOR && expr->kind <= EXPR_MAX) {
        const linear_t *form = affine_required(piece, expr);
        if (linear_is_constant(form))
            return expr_number(form->at, arena);
        for (int i = 0; i < expr->count; i++) {
            const linear_t *gap = linear_sub(form, affine_required(piece, expr->args[i]), arena);
            if (linear_is_constant(gap))
                return expr_binary(EXPR_ADD, decided(piece, expr->args[i]),
                                   expr_number(gap->at, arena), arena);
        }
        return expr;
    }
    expr_t *copy = expr_copy_node(expr, arena);
    if (expr->kind >= EXPR_NEG && expr->kind <= EXPR_POW)
        for (int i = 0; i < expr->count; i++)
            copy->args[i] = decided(piece, expr->args[i]);
    return copy;
}

/* plain + scale * root */
typedef struct {
    const expr_t *plain, *scale;
} surd_t;

static surd_t surd_product(surd_t left, surd_t right, const expr_t *root, arena_t *arena) {
    const expr_t *scales = expr_binary(EXPR_MUL, left.scale, right.scale, arena);
    return (surd_t){expr_binary(EXPR_ADD, expr_binary(EXPR_MUL, left.plain, right.plain, arena),
                                expr_binary(EXPR_MUL, scales, root->args[0], arena), arena),
                    expr_binary(EXPR_ADD, expr_binary(EXPR_MUL, left.plain, right.scale, arena),
                                expr_binary(EXPR_MUL, left.scale, right.plain, arena), arena)};
}

/* Writes the formula as a surd in `root`. If that is NULL, it becomes the first square root among
 * the terms and factors. */
static surd_t as_surd(piece_t *piece, const expr_t *expr, const expr_t **root) {
    arena_t *arena = piece->arena;
    const expr_kind_t kind = expr->kind;
    const expr_t *zero = expr_integer(0, arena);
    if (kind == EXPR_SQRT && (!*root || expr_equal(piece_visit(piece, expr), *root))) {
        *root = expr;
        return (surd_t){zero, expr_integer(1, arena)};
    }
    if (kind < EXPR_NEG || kind > EXPR_DIV)
        return (surd_t){expr, zero};
    const surd_t left = as_surd(piece, expr->args[0], root);
    if (kind == EXPR_NEG)
        return (surd_t){expr_unary(kind, left.plain, arena), expr_unary(kind, left.scale, arena)};
    /* A divisor is not taken apart: it divides both parts. */
    const surd_t right = kind == EXPR_DIV ? (surd_t){expr->args[1], expr->args[1]}
                                          : as_surd(piece, expr->args[1], root);
    if (!*root)
        return (surd_t){expr, zero};
    if (kind == EXPR_MUL)
        return surd_product(left, right, *root, arena);
    return (surd_t){expr_binary(kind, left.plain, right.plain, arena),
                    expr_binary(kind, left.scale, right.scale, arena)};
}

/* (a + b sqrt(d)) (a - b sqrt(d)) = a^2 - b^2 d. */
static unsigned signs_by_norm(piece_t *piece, const expr_t *expr) {
    arena_t *arena = piece->arena;
    const expr_t *root = NULL;
    const surd_t surd = as_surd(piece, expr, &root);
    if (!root)
        return SIGN_ANY;
    const surd_t conjugate = {surd.plain, expr_unary(EXPR_NEG, surd.scale, arena)};
    const factorized_t *norm =
        fraction_factor(surd_product(surd, conjugate, root, arena).plain, arena);
    if (!norm)
        return SIGN_ANY;
    const unsigned signs = signs_of_factors(piece, norm);
    const unsigned other =
        added(signs_of(piece, conjugate.plain),
              multiplied(signs_of(piece, conjugate.scale), signs_of(piece, root)));
    if (other == SIGN_POSITIVE || other == SIGN_NEGATIVE)
        return multiplied(signs, other);
    return signs & SIGN_ZERO ? SIGN_ANY : SIGN_NONZERO;
}

static unsigned signs_of_addition(piece_t *piece, const expr_t *expr) {
    const factorized_t *factorization = fraction_factor(expr, piece->arena);
    if (factorization)
        return signs_of_factors(piece, factorization);
    const unsigned signs = signs_term_by_term(piece, expr);
    if (signs != SIGN_ANY)
        return signs;
    const expr_t *plainer = decided(piece, expr);
    factorization = fraction_factor(plainer, piece->arena);
    if (factorization)
        return signs_of_factors(piece, factorization);
    return signs_by_norm(piece, plainer);
}

typedef struct {
    const expr_t *term;
    unsigned *signs;
} gathering_t;

static bool gather_signs(piece_t *piece, const void *context) {
    const gathering_t *gathering = context;
    unsigned signs = signs_of(piece, gathering->term);
    *gathering->signs |= signs;
    return true;
}

/* The sum or product has at least one term. More than two terms give no further sign. */
static unsigned signs_of_range(piece_t *piece, const expr_t *range) {
    unsigned signs = 0;
    if (!affine_each_term(piece, range, gather_signs, &(gathering_t){range->args[2], &signs}))
        return SIGN_ANY;
    return signs | (range->kind == EXPR_SUM ? added(signs, signs) : multiplied(signs, signs));
}

static unsigned signs_after_reduction(piece_t *piece, const expr_t *expr) {
    const linear_t *start = expr->kind == EXPR_POCH ? affine_form(piece, expr->args[0]) : NULL;
    if (start && piece_real_coordinate(piece, start))
        return affine_avoids_integers(piece, start) ? SIGN_NONZERO : SIGN_ANY;
    const expr_t *reduced = reduce_head(piece, expr);
    if (reduced)
        return signs_of(piece, reduced);
    if (expr->kind == EXPR_SUM || expr->kind == EXPR_PROD)
        return signs_of_range(piece, expr);
    return SIGN_ANY;
}

/* Gamma is never 0, and x! is positive for x > -1. */
static unsigned signs_of_factorial(piece_t *piece, const expr_t *argument) {
    const linear_t *form = affine_required(piece, argument);
    if (piece_real_coordinate(piece, form))
        return SIGN_NONZERO;
    const bool reaches_minus_one =
        piece_find(piece, linear_adjust(form, -1, -1, piece->arena)) != NULL;
    return reaches_minus_one ? SIGN_NONZERO : SIGN_POSITIVE;
}

unsigned signs_of(piece_t *piece, const expr_t *expr) {
    const expr_t *const *args = expr->args;
    piece_spend(piece);
    switch (expr->kind) {
    case EXPR_NEG:
        return negated(signs_of(piece, args[0]));
    case EXPR_MUL:
        return multiplied(signs_of(piece, args[0]), signs_of(piece, args[1]));
    case EXPR_DIV:
        return multiplied(signs_of(piece, args[0]), signs_of(piece, args[1]) & SIGN_NONZERO);
    case EXPR_POW:
        return signs_of_power(piece, signs_of(piece, args[0]), args[1]);
    case EXPR_SQRT:
        return SIGN_POSITIVE | (signs_of(piece, args[0]) & SIGN_ZERO);
    case EXPR_FACTORIAL:
        return signs_of_factorial(piece, args[0]);
    case EXPR_CALL:
        return signs_after_reduction(piece, expr);
    default:
        break;
    }
    const linear_t *form = affine_form(piece, expr);
    if (form)
        return signs_of_form(piece, form);
    if (expr->kind == EXPR_ADD || expr->kind == EXPR_SUB)
        return signs_of_addition(piece, expr);
    return signs_after_reduction(piece, expr);
}

typedef struct {
    const expr_t *expr;
    unsigned allowed;
    const char *complaint;
} demand_t;

static bool meet_demand(piece_t *piece, const void *context) {
    const demand_t *demand = context;
    if (signs_of(piece, demand->expr) & ~demand->allowed)
        piece_fail(piece, demand->expr, demand->complaint, affine_form(piece, demand->expr));
    return true;
}

bool prove_signs(piece_t *piece, const expr_t *expr, unsigned allowed, const char *complaint) {
    /* Factor by factor, the case splits add up rather than multiply. */
    if (allowed == SIGN_NONZERO && expr->kind == EXPR_MUL)
        return prove_signs(piece, expr->args[0], allowed, complaint) &&
               prove_signs(piece, expr->args[1], allowed, complaint);
    if (allowed == SIGN_NONZERO && expr->kind == EXPR_CALL)
        return prove_signs(piece, expr_unfold(expr, piece->arena), allowed, complaint);
    if (allowed == SIGN_NONZERO && expr->kind == EXPR_FACTORIAL)
        return true;
    return piece_prove(piece, meet_demand, &(demand_t){expr, allowed, complaint});
}
