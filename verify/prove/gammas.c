/* Brings all values of Gamma to a common basis: reflection, then Gauss's multiplication formula,
 * then shifts. Each value is finite, so the last two are used as identities of meromorphic
 * functions and need no side condition. */
#include "base/invariant.h"
#include "base/limits.h"
#include "prove/affine.h"
#include "prove/atoms.h"

enum { LARGEST_MULTIPLIER = 24 };

const expr_t *gammas_add(atoms_t *atoms, const linear_t *argument) {
    arena_t *arena = atoms->piece->arena;
    const bool integer = affine_is_integer(atoms->piece, argument);
    const gamma_t gamma = {
        .argument = argument, .integer = integer, .value = expr_new(EXPR_MUL, 2, arena)};
    *ARENA_PUSH(gamma_t, atoms->gammas, atoms->gamma_count, arena) = gamma;
    return gamma.value;
}

/* The r such that `form` and r `other` differ by a constant; NULL if there is none, or it is 0. */
static const fmpq *direction_ratio(const linear_t *form, const linear_t *other, arena_t *arena) {
    int leading = linear_leading(form);
    if (leading == 0 || leading != linear_leading(other))
        return NULL;
    fmpq *ratio = arena_rationals(1, arena);
    fmpq_div(ratio, form->at + leading, other->at + leading);
    return linear_parallel(form, linear_scale(other, ratio, arena)) ? ratio : NULL;
}

/* Arguments along one line must point the same way, and integer ones cannot be turned. */
static bool should_reflect(const atoms_t *atoms, const linear_t *argument) {
    int real = piece_real_coordinate(atoms->piece, argument);
    for (int i = 0; !real && i < atoms->gamma_count; i++) {
        const gamma_t *other = atoms->gammas + i;
        const fmpq *ratio = direction_ratio(argument, other->argument, atoms->piece->arena);
        if (other->integer && ratio)
            return fmpq_sgn(ratio) < 0;
    }
    const int deciding = real ? real : linear_leading(argument);
    return fmpq_sgn(argument->at + deciding) < 0;
}

/* Gamma(y + n) = (-1)^n Gamma(y) Gamma(1 - y)/Gamma(1 - y - n), for integer n and non-integer y. */
static void reflect(atoms_t *atoms, int index) {
    piece_t *piece = atoms->piece;
    arena_t *arena = piece->arena;
    const gamma_t gamma = atoms->gammas[index];
    linear_t *n = linear_zero(piece->size, arena);
    for (int i = 1; i < piece->size; i++)
        if (piece->variables[i]->kind == VARIABLE_INTEGER)
            fmpq_set(n->at + i, gamma.argument->at + i);
    if (gamma.integer || linear_is_constant(n) || !should_reflect(atoms, gamma.argument))
        return;
    const linear_t *y = linear_sub(gamma.argument, n, arena);
    const expr_t *top = gammas_add(atoms, y);
    top = expr_binary(EXPR_MUL, top, gammas_add(atoms, linear_adjust(y, -1, 1, arena)), arena);
    const expr_t *bottom = gammas_add(atoms, linear_adjust(gamma.argument, -1, 1, arena));
    atoms->gammas[index].reflected = true;
    gamma.value->args[0] = atoms_number_power(atoms, expr_integer(-1, arena)->number, n);
    gamma.value->args[1] = expr_binary(EXPR_DIV, top, bottom, arena);
}

/* (form + from) ... (form + to - 1), as a balanced tree. */
static const expr_t *rising(atoms_t *atoms, const linear_t *form, slong from, slong to) {
    arena_t *arena = atoms->piece->arena;
    INVARIANT(from < to);
    piece_spend(atoms->piece);
    if (to - from == 1)
        return atoms_linear(atoms, linear_adjust(form, 1, from, arena));
    slong middle = (from + to) / 2;
    return expr_binary(EXPR_MUL, rising(atoms, form, from, middle), rising(atoms, form, middle, to),
                       arena);
}

/* Gamma of the argument, from an atom that differs from it by a shift if there is one. */
static const expr_t *shifted_atom(atoms_t *atoms, const linear_t *argument) {
    arena_t *arena = atoms->piece->arena;
    slong shift = 0;
    if (linear_is_small(&shift, argument, LIMIT_PROOF_SHIFT) && shift >= 1) {
        fmpq *factorial = arena_rationals(1, arena);
        fmpz_fac_ui(fmpq_numref(factorial), (ulong)shift - 1);
        steps_charge(rational_words(factorial), arena);
        return expr_number(factorial, arena);
    }
    for (int i = 0; i < atoms->atom_count; i++) {
        const atom_t *atom = atoms->atoms + i;
        if (atom->kind != ATOM_GAMMA || !linear_parallel(argument, atom->form) ||
            !linear_is_small(&shift, linear_sub(argument, atom->form, arena), LIMIT_PROOF_SHIFT))
            continue;
        const expr_t *value = expr_variable(atom->variable, arena);
        if (shift == 0)
            return value;
        return shift > 0 ? expr_binary(EXPR_MUL, value, rising(atoms, atom->form, 0, shift), arena)
                         : expr_binary(EXPR_DIV, value, rising(atoms, argument, 0, -shift), arena);
    }
    return atoms_variable(atoms, (atom_t){.kind = ATOM_GAMMA, .form = argument}, NULL);
}

/* How many times the argument holds the common measure of all that point its way. */
static slong multiplier_of(const atoms_t *atoms, const linear_t *argument) {
    arena_t *arena = atoms->piece->arena;
    fmpz *multiplier = fmpq_denref(arena_rationals(1, arena));
    for (int i = 0; i < atoms->gamma_count; i++) {
        const fmpq *ratio = direction_ratio(argument, atoms->gammas[i].argument, arena);
        if (!atoms->gammas[i].reflected && ratio && fmpq_sgn(ratio) > 0)
            fmpz_lcm(multiplier, multiplier, fmpq_numref(ratio));
    }
    return fmpz_cmp_si(multiplier, LARGEST_MULTIPLIER) > 0 ? 1 : fmpz_get_si(multiplier);
}

/* Gamma((z + j)/m) */
static const expr_t *part_of(atoms_t *atoms, const linear_t *z, slong j, const fmpq_t m) {
    arena_t *arena = atoms->piece->arena;
    return shifted_atom(atoms, linear_divide(linear_adjust(z, 1, j, arena), m, arena));
}

/* Gamma(z) = Gamma(c) m^(z-c) prod_(j<m) Gamma((z + j)/m)/Gamma((c + j)/m), for any c > 0. Taking
 * the fractional part of z for c brings in just the constants that Pochhammer symbols have. */
static void resolve_gamma(atoms_t *atoms, const gamma_t *gamma) {
    arena_t *arena = atoms->piece->arena;
    const linear_t *z = gamma->argument;
    const slong multiplier = multiplier_of(atoms, z);
    const fmpq *m = expr_integer(multiplier, arena)->number;
    linear_t *c = linear_adjust(z, 0, 1, arena);
    if (multiplier > 1 && !gamma->integer && !piece_real_coordinate(atoms->piece, z)) {
        fmpq_set(c->at, z->at);
        rational_floor(c->at);
        fmpq_sub(c->at, z->at, c->at);
    }
    const expr_t *product = shifted_atom(atoms, c);
    for (slong j = 0; j < multiplier; j++) {
        product = expr_binary(EXPR_MUL, product, part_of(atoms, z, j, m), arena);
        product = expr_binary(EXPR_DIV, product, part_of(atoms, c, j, m), arena);
    }
    gamma->value->args[0] = atoms_number_power(atoms, m, linear_sub(z, c, arena));
    gamma->value->args[1] = product;
}

void gammas_resolve(atoms_t *atoms) {
    if (atoms->gamma_count > LIMIT_PROOF_GAMMAS)
        piece_exceed(atoms->piece, "factorials in one identity");
    /* Reflection adds values, which are not reflected again. */
    const int given = atoms->gamma_count;
    for (int i = 0; i < given; i++)
        reflect(atoms, i);
    for (int i = 0; i < atoms->gamma_count; i++)
        if (!atoms->gammas[i].reflected)
            resolve_gamma(atoms, atoms->gammas + i);
}
