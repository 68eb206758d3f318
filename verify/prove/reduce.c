#include "prove/reduce.h"

#include "base/invariant.h"
#include "base/limits.h"
#include "prove/affine.h"
#include "prove/fraction.h"
#include "prove/sign.h"

/* Up to here a Pochhammer symbol is multiplied out, which needs no case split. */
enum { SHORT_PRODUCT = 4 };

bool reduce_is_kept(const piece_t *piece, const expr_t *expr) {
    const plan_t *plan = piece->prover->plan;
    steps_charge(plan->keep_count / 64, piece->arena);
    for (int i = 0; i < plan->keep_count; i++)
        if (plan->keep[i] == expr->definition)
            return true;
    return false;
}

/* Terms `from` to `to` - 1, as a balanced tree so that it stays shallow. */
static const expr_t *join_terms(piece_t *piece, const expr_t *range, expr_kind_t operation,
                                slong from, slong to) {
    arena_t *arena = piece->arena;
    INVARIANT(from < to);
    piece_spend(piece);
    if (to - from == 1)
        return expr_replace(range->args[2], range->variable,
                            expr_offset(range->args[0], from, arena), arena);
    slong middle = (from + to) / 2;
    return expr_binary(operation, join_terms(piece, range, operation, from, middle),
                       join_terms(piece, range, operation, middle, to), arena);
}

/* The first `count` terms of a sum or product, joined by `operation`. */
static const expr_t *written_out(piece_t *piece, const expr_t *range, expr_kind_t operation,
                                 slong count) {
    if (count <= 0)
        return expr_integer(operation == EXPR_MUL ? 1 : 0, piece->arena);
    return join_terms(piece, range, operation, 0, count);
}

static const expr_t *factorial_ratio(const expr_t *top, const expr_t *bottom, arena_t *arena) {
    return expr_binary(EXPR_DIV, expr_unary(EXPR_FACTORIAL, top, arena),
                       expr_unary(EXPR_FACTORIAL, bottom, arena), arena);
}

static const expr_t *reduce_poch(piece_t *piece, const expr_t *x, const expr_t *n) {
    arena_t *arena = piece->arena;
    const linear_t *start = affine_form(piece, x);
    const linear_t *length = affine_integer(piece, n);
    slong count = 0;
    if (linear_is_small(&count, length, start ? SHORT_PRODUCT : LIMIT_PROOF_TERMS)) {
        const variable_t *k = variable_new("k", VARIABLE_INTEGER, arena);
        const expr_t *range = expr_range(EXPR_PROD, k, x, x, expr_variable(k, arena), arena);
        return written_out(piece, range, EXPR_MUL, count);
    }
    if (!start)
        return NULL;
    const expr_t *end = expr_binary(EXPR_ADD, x, n, arena);
    if (!affine_is_integer(piece, start) || piece_decide(piece, linear_adjust(start, 1, -1, arena)))
        return factorial_ratio(expr_offset(end, -1, arena), expr_offset(x, -1, arena), arena);
    /* The first factor is at most 0: either a factor is 0, or all are negative. */
    if (piece_decide(piece, linear_adjust(linear_add(start, length, arena), 1, -1, arena)))
        return expr_integer(0, arena);
    return expr_binary(
        EXPR_MUL, expr_binary(EXPR_POW, expr_integer(-1, arena), n, arena),
        factorial_ratio(expr_unary(EXPR_NEG, x, arena), expr_unary(EXPR_NEG, end, arena), arena),
        arena);
}

static const expr_t *reduce_binomial(piece_t *piece, const expr_t *x, const expr_t *k) {
    arena_t *arena = piece->arena;
    if (!piece_decide(piece, affine_integer(piece, k)))
        return expr_integer(0, arena);
    const expr_t *lowest = expr_offset(expr_binary(EXPR_SUB, x, k, arena), 1, arena);
    return expr_binary(EXPR_DIV, expr_binary(EXPR_POCH, lowest, k, arena),
                       expr_unary(EXPR_FACTORIAL, k, arena), arena);
}

/* The product of a term that is linear in the index: slope^count (first term/slope)_count. */
static const expr_t *linear_product(piece_t *piece, const expr_t *range, const expr_t *term,
                                    const expr_t *count) {
    arena_t *arena = piece->arena;
    const variable_t *index = range->variable;
    const expr_t *first = expr_replace(term, index, range->args[0], arena);
    const expr_t *slope =
        expr_binary(EXPR_SUB, expr_replace(term, index, expr_integer(1, arena), arena),
                    expr_replace(term, index, expr_integer(0, arena), arena), arena);
    return expr_binary(
        EXPR_MUL, expr_binary(EXPR_POW, slope, count, arena),
        expr_binary(EXPR_POCH, expr_binary(EXPR_DIV, first, slope, arena), count, arena), arena);
}

/* A closed form of a product with at least one term; NULL unless each factor of the term is linear,
 * or free of the index. */
static const expr_t *reduce_product(piece_t *piece, const expr_t *range, const expr_t *count) {
    arena_t *arena = piece->arena;
    const factorized_t *term = fraction_factor(range->args[2], arena);
    if (!term)
        return NULL;
    const expr_t *product = expr_binary(EXPR_POW, expr_number(term->scale, arena), count, arena);
    for (int i = 0; i < term->count; i++) {
        irreducible_t factor = term->factors[i];
        if (!expr_mentions(factor.polynomial, range->variable))
            factor.polynomial = expr_binary(EXPR_POW, factor.polynomial, count, arena);
        else if (factor.degree == 1)
            factor.polynomial = linear_product(piece, range, factor.polynomial, count);
        else
            return NULL;
        product = expr_binary(EXPR_MUL, product, irreducible_power(&factor, arena), arena);
    }
    return product;
}

static const expr_t *reduce_range(piece_t *piece, const expr_t *range) {
    arena_t *arena = piece->arena;
    const expr_kind_t operation = range->kind == EXPR_SUM ? EXPR_ADD : EXPR_MUL;
    const expr_t *count =
        expr_offset(expr_binary(EXPR_SUB, range->args[1], range->args[0], arena), 1, arena);
    const linear_t *length = affine_integer(piece, count);
    if (!piece_decide(piece, linear_adjust(length, 1, -1, arena)))
        return written_out(piece, range, operation, 0);
    slong terms = 0;
    if (linear_is_small(&terms, length, LIMIT_PROOF_TERMS))
        return written_out(piece, range, operation, terms);
    if (!expr_mentions(piece_visit(piece, range->args[2]), range->variable))
        return expr_binary(range->kind == EXPR_SUM ? EXPR_MUL : EXPR_POW, range->args[2], count,
                           arena);
    return range->kind == EXPR_PROD ? reduce_product(piece, range, count) : NULL;
}

/* The positive root of the square of a positive factorial, or of a power of such a square. NULL for
 * any other formula. */
static const expr_t *known_root(piece_t *piece, const expr_t *expr) {
    piece_spend(piece);
    if (expr->kind == EXPR_CALL)
        return known_root(piece, expr_unfold(expr, piece->arena));
    if (expr->kind != EXPR_POW)
        return NULL;
    const expr_t *base = expr->args[0];
    const expr_t *exponent = expr->args[1];
    const expr_t *root = known_root(piece, base);
    if (root)
        return expr_binary(EXPR_POW, root, exponent, piece->arena);
    const bool is_square =
        exponent->kind == EXPR_NUMBER && fmpq_equal_si((fmpq *)exponent->number, 2);
    if (is_square && base->kind == EXPR_FACTORIAL && signs_of(piece, base) == SIGN_POSITIVE)
        return base;
    return NULL;
}

/* The radicand with 1 for each factor whose root is known. `outside` is multiplied by those roots,
 * or divided if `side` is EXPR_DIV. */
static const expr_t *take_out_squares(piece_t *piece, const expr_t **outside, expr_kind_t side,
                                      const expr_t *radicand) {
    const expr_kind_t kind = radicand->kind;
    const expr_t *root = known_root(piece, radicand);
    if (root) {
        *outside = expr_binary(side, *outside, root, piece->arena);
        return expr_integer(1, piece->arena);
    }
    if (kind != EXPR_MUL && kind != EXPR_DIV)
        return radicand;
    const expr_t *left = take_out_squares(piece, outside, side, radicand->args[0]);
    /* A factor of a factor multiplies, and so does a divisor of a divisor. */
    const expr_kind_t right_side = side == kind ? EXPR_MUL : EXPR_DIV;
    const expr_t *right = take_out_squares(piece, outside, right_side, radicand->args[1]);
    return expr_binary(kind, left, right, piece->arena);
}

const expr_t *reduce_squares(piece_t *piece, const expr_t **expr) {
    const expr_t *one = expr_integer(1, piece->arena);
    const expr_t *root = one;
    const expr_t *rest = take_out_squares(piece, &root, EXPR_MUL, *expr);
    if (root == one)
        return NULL;
    *expr = rest;
    return root;
}

const expr_t *reduce_head(piece_t *piece, const expr_t *expr) {
    piece_spend(piece);
    switch (expr->kind) {
    case EXPR_CALL:
        return expr_unfold(expr, piece->arena);
    case EXPR_IF:
        return affine_branch(piece, expr);
    case EXPR_POCH:
        return reduce_poch(piece, expr->args[0], expr->args[1]);
    case EXPR_BINOMIAL:
        return reduce_binomial(piece, expr->args[0], expr->args[1]);
    case EXPR_SUM:
    case EXPR_PROD:
        return reduce_range(piece, expr);
    default:
        return NULL;
    }
}
