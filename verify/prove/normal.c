/* The normal form: a rational expression in the coordinates and in atoms. Real variables are taken
 * to be independent transcendentals; the rest of their values follows by continuity. */
#include "prove/affine.h"
#include "prove/atoms.h"
#include "prove/fraction.h"
#include "prove/reduce.h"
#include "prove/sign.h"
#include "prove/zero.h"

static const expr_t *rewrite(atoms_t *atoms, const expr_t *expr);

/* The number by which a form that is not constant differs from its canonical multiple. */
static const fmpq *signed_content(const linear_t *form, arena_t *arena) {
    fmpq *content = arena_rationals(1, arena);
    fmpq_mul_si(content, linear_content(form, arena), fmpq_sgn(form->at + linear_leading(form)));
    return content;
}

static const expr_t *linear_power(atoms_t *atoms, const linear_t *base, const linear_t *exponent) {
    piece_t *piece = atoms->piece;
    arena_t *arena = piece->arena;
    if (!piece_real_coordinate(piece, base) && piece_sign(piece, base) == 0)
        return expr_integer(piece_sign(piece, exponent) == 0 ? 1 : 0, arena); /* 0^0 is 1 */
    if (linear_is_constant(base))
        return atoms_number_power(atoms, base->at, exponent);
    const fmpq *content = signed_content(base, arena);
    const linear_t *canonical = linear_divide(base, content, arena);
    const expr_t *power =
        atoms_power(atoms, (atom_t){.form = canonical}, atoms_linear(atoms, canonical), exponent);
    return expr_binary(EXPR_MUL, atoms_number_power(atoms, content, exponent), power, arena);
}

static const expr_t *any_power(atoms_t *atoms, const expr_t *base, const linear_t *exponent);

static const expr_t *opaque_power(atoms_t *atoms, const expr_t *base, const linear_t *exponent) {
    if (signs_of(atoms->piece, base) & SIGN_ZERO)
        piece_fail(atoms->piece, base, "is the base of a power and may be 0", NULL);
    return atoms_power(atoms, (atom_t){.expr = base}, rewrite(atoms, base), exponent);
}

static const expr_t *factored_power(atoms_t *atoms, const factorized_t *base,
                                    const linear_t *exponent) {
    arena_t *arena = atoms->piece->arena;
    const expr_t *product = any_power(atoms, expr_number(base->scale, arena), exponent);
    for (int i = 0; i < base->count; i++) {
        const irreducible_t *factor = base->factors + i;
        const linear_t *total = linear_adjust(exponent, factor->exponent, 0, arena);
        const linear_t *form = affine_form(atoms->piece, factor->polynomial);
        const expr_t *power = form ? linear_power(atoms, form, total)
                                   : opaque_power(atoms, factor->polynomial, total);
        product = expr_binary(EXPR_MUL, product, power, arena);
    }
    return product;
}

/* (c g^2)^e is c^e g^(2e), for a number c > 0 and g > 0, and likewise under a square root. NULL
 * unless the base has that form and 2e is an integer. */
static const expr_t *power_of_squares(atoms_t *atoms, const expr_t *base,
                                      const linear_t *exponent) {
    piece_t *piece = atoms->piece;
    arena_t *arena = piece->arena;
    if (base->kind == EXPR_SQRT)
        return power_of_squares(atoms, base->args[0],
                                linear_divide(exponent, expr_integer(2, arena)->number, arena));
    const expr_t *root = reduce_squares(piece, &base);
    const linear_t *number = root ? affine_form(piece, base) : NULL;
    const linear_t *twice = linear_adjust(exponent, 2, 0, arena);
    if (!linear_is_positive_constant(number) || !affine_is_integer(piece, twice))
        return NULL;
    const expr_t *scale = atoms_number_power(atoms, number->at, exponent);
    return expr_binary(EXPR_MUL, scale, any_power(atoms, root, twice), arena);
}

/* The normal form of base^exponent, where the exponent is an integer or else the base is a positive
 * constant. */
static const expr_t *any_power(atoms_t *atoms, const expr_t *base, const linear_t *exponent) {
    piece_t *piece = atoms->piece;
    arena_t *arena = piece->arena;
    const linear_t *form = affine_form(piece, base);
    if (form)
        return linear_power(atoms, form, exponent);
    const expr_t *of_squares = power_of_squares(atoms, base, exponent);
    if (of_squares)
        return of_squares;
    if (base->kind == EXPR_MUL || base->kind == EXPR_DIV) {
        const expr_t *left = any_power(atoms, base->args[0], exponent);
        return expr_binary(base->kind, left, any_power(atoms, base->args[1], exponent), arena);
    }
    const factorized_t *factorization = fraction_factor(base, arena);
    return factorization ? factored_power(atoms, factorization, exponent)
                         : opaque_power(atoms, base, exponent);
}

static const expr_t *rewrite_power(atoms_t *atoms, const expr_t *expr) {
    piece_t *piece = atoms->piece;
    const linear_t *exponent = affine_required(piece, expr->args[1]);
    if (!affine_is_integer(piece, exponent)) {
        const expr_t *of_squares = power_of_squares(atoms, expr->args[0], exponent);
        if (of_squares)
            return of_squares;
        if (!linear_is_positive_constant(affine_form(piece, expr->args[0])))
            piece_fail(piece, expr, "is a fractional power", NULL);
    } else if (linear_is_constant(exponent)) {
        return expr_binary(EXPR_POW, rewrite(atoms, expr->args[0]),
                           expr_number(exponent->at, piece->arena), piece->arena);
    }
    return any_power(atoms, expr->args[0], exponent);
}

static const expr_t *rewrite_root(atoms_t *atoms, const expr_t *radicand) {
    piece_t *piece = atoms->piece;
    arena_t *arena = piece->arena;
    const expr_t *outside = reduce_squares(piece, &radicand);
    if (outside) {
        outside = rewrite(atoms, outside);
        return expr_binary(EXPR_MUL, outside, rewrite_root(atoms, radicand), arena);
    }
    const linear_t *form = affine_form(piece, radicand);
    const unsigned signs = signs_of(piece, radicand);
    if (signs == SIGN_ZERO)
        return expr_integer(0, arena);
    const atom_t opaque_root = {.kind = ATOM_ROOT, .expr = radicand};
    if (signs != SIGN_POSITIVE)
        return atoms_variable(atoms, opaque_root, NULL);
    if (!form)
        return atoms_variable(atoms, opaque_root, rewrite(atoms, radicand));
    linear_t *half = linear_zero(piece->size, arena);
    fmpq_set_si(half->at, 1, 2);
    if (linear_is_constant(form))
        return atoms_number_power(atoms, form->at, half);
    const fmpq *content = linear_content(form, arena);
    const linear_t *primitive = linear_divide(form, content, arena);
    const expr_t *root = atoms_variable(atoms, (atom_t){.kind = ATOM_ROOT, .form = primitive},
                                        atoms_linear(atoms, primitive));
    return expr_binary(EXPR_MUL, atoms_number_power(atoms, content, half), root, arena);
}

/* A factor or a numerator that is 0 ends the work, so that the other operand is not rewritten. */
static const expr_t *rewrite_arithmetic(atoms_t *atoms, const expr_t *expr) {
    expr_t *copy = expr_copy_node(expr, atoms->piece->arena);
    bool all_zero = true;
    for (int i = 0; i < expr->count; i++) {
        copy->args[i] = rewrite(atoms, expr->args[i]);
        if (!expr_is_zero(copy->args[i]))
            all_zero = false;
        else if (expr->kind == EXPR_MUL || (expr->kind == EXPR_DIV && i == 0))
            return copy->args[i];
    }
    return all_zero ? copy->args[0] : copy;
}

static const expr_t *rewrite(atoms_t *atoms, const expr_t *expr) {
    piece_t *piece = atoms->piece;
    piece_spend(piece);
    const bool is_kept = expr->kind == EXPR_CALL && reduce_is_kept(piece, expr);
    if (is_kept || expr->kind == EXPR_APPLY || expr->kind == EXPR_RECURSIVE_CALL)
        return atoms_variable(atoms, (atom_t){.kind = ATOM_OPAQUE, .expr = expr}, NULL);
    switch (expr->kind) {
    case EXPR_NUMBER:
        return expr;
    case EXPR_NEG:
    case EXPR_ADD:
    case EXPR_SUB:
    case EXPR_MUL:
    case EXPR_DIV:
        return rewrite_arithmetic(atoms, expr);
    case EXPR_POW:
        return rewrite_power(atoms, expr);
    case EXPR_SQRT:
        return rewrite_root(atoms, expr->args[0]);
    case EXPR_FACTORIAL:
        return gammas_add(atoms,
                          linear_adjust(affine_required(piece, expr->args[0]), 1, 1, piece->arena));
    default:
        break;
    }
    const expr_t *reduced = reduce_head(piece, expr);
    if (reduced)
        return rewrite(atoms, reduced);
    const linear_t *form = affine_form(piece, expr);
    if (!form)
        piece_fail(piece, expr, "has no normal form", NULL);
    return atoms_linear(atoms, form);
}

bool normal_form_is_zero(piece_t *piece, const void *expr) {
    atoms_t *atoms = ARENA_NEW(atoms_t, 1, piece->arena);
    atoms->piece = piece;
    atoms->identity.zero = rewrite(atoms, expr);
    if (expr_is_zero(atoms->identity.zero))
        return true;
    gammas_resolve(atoms);
    fraction_answer_t answer = fraction_test(&atoms->identity, piece->arena);
    if (answer == FRACTION_TOO_LARGE)
        piece_exceed(piece, "polynomial size");
    if (answer != FRACTION_ZERO)
        piece_fail(piece, NULL, "the two sides have different normal forms", NULL);
    const observer_t *observer = piece->prover->observer;
    if (observer->identity)
        observer->identity(observer->context, &atoms->identity);
    piece->prover->used[RULE_NORMAL_FORM] = true;
    return true;
}
