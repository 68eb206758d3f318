#include "prove/squares.h"

#include "base/invariant.h"
#include "prove/affine.h"
#include "prove/sign.h"

typedef struct {
    const expr_t *expr;
    const variable_t *x, *y;
    bool strict;
} square_t;

static bool part_is_square(piece_t *piece, square_t whole, const expr_t *part, bool strict) {
    return prove_squares(piece, part, whole.x, whole.y, strict);
}

/* Gathers the factors in x alone into sides[0] and those in y alone into sides[1]. Each other
 * factor must be a sum of squares itself, as a product of such sums is one. */
static bool sort_factors(const expr_t *sides[2], piece_t *piece, square_t whole,
                         const expr_t *expr) {
    const bool in_x = expr_mentions(piece_visit(piece, expr), whole.x);
    const bool in_y = expr_mentions(expr, whole.y);
    if ((in_x || in_y) && (expr->kind == EXPR_MUL || expr->kind == EXPR_DIV))
        return sort_factors(sides, piece, whole, expr->args[0]) &&
               sort_factors(sides, piece, whole, expr->args[1]);
    if (in_x == in_y)
        return part_is_square(piece, whole, expr, whole.strict);
    const expr_t **side = in_x ? &sides[0] : &sides[1];
    *side = *side ? expr_binary(EXPR_MUL, *side, expr, piece->arena) : expr;
    return true;
}

static bool product_is_square(piece_t *piece, square_t square) {
    const expr_t *sides[2] = {NULL, NULL};
    if (!sort_factors(sides, piece, square, square.expr))
        return false;
    if (!sides[0] && !sides[1])
        return true;
    const expr_t *y = expr_variable(square.y, piece->arena);
    if (!sides[0] || !sides[1] ||
        !expr_equal(expr_replace(sides[0], square.x, y, piece->arena), sides[1]))
        piece_fail(piece, square.expr, "is not of the form f(x) f(y)", NULL);
    if (square.strict && sides[0]->kind != EXPR_VARIABLE)
        piece_fail(piece, square.expr, "is the last term, and may vanish away from 0", NULL);
    return true;
}

static bool is_square(piece_t *piece, const void *context) {
    const square_t square = *(const square_t *)context;
    const expr_t *expr = piece_visit(piece, square.expr);
    if (!expr_mentions(expr, square.x) && !expr_mentions(expr, square.y))
        return prove_signs(piece, expr, square.strict ? SIGN_POSITIVE : SIGN_POSITIVE | SIGN_ZERO,
                           "is a weight of a square that may have the wrong sign");
    switch (expr->kind) {
    case EXPR_CALL:
        return part_is_square(piece, square, expr_unfold(expr, piece->arena), square.strict);
    case EXPR_POW:
        return part_is_square(piece, square, expr->args[0], square.strict);
    case EXPR_ADD:
        return part_is_square(piece, square, expr->args[0], false) &&
               part_is_square(piece, square, expr->args[1], square.strict);
    case EXPR_MUL:
    case EXPR_DIV:
        return product_is_square(piece, square);
    default:
        if (expr->kind != EXPR_SUM || square.strict)
            piece_fail(piece, expr, "is not a sum of squares of the required form", NULL);
        return affine_each_term(piece, expr, is_square,
                                &(square_t){expr->args[2], square.x, square.y, false});
    }
}

bool prove_squares(piece_t *piece, const expr_t *expr, const variable_t *x, const variable_t *y,
                   bool strict) {
    INVARIANT(x && y && x != y);
    return piece_prove(piece, is_square, &(square_t){expr, x, y, strict});
}
