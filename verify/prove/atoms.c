#include "prove/atoms.h"

#include "base/invariant.h"
#include "prove/affine.h"

/* What is left of a base after the primes below this is an atom of its own. */
enum { TRIAL_BOUND = 1000 };

/* A coefficient of the form, times its coordinate. */
static const expr_t *linear_term(const piece_t *piece, const linear_t *form, int coordinate) {
    const fmpq *coefficient = form->at + coordinate;
    if (coordinate == 0)
        return expr_number(coefficient, piece->arena);
    const expr_t *variable = expr_variable(piece->variables[coordinate], piece->arena);
    if (fmpq_is_one(coefficient))
        return variable;
    return expr_binary(EXPR_MUL, expr_number(coefficient, piece->arena), variable, piece->arena);
}

const expr_t *atoms_linear(atoms_t *atoms, const linear_t *form) {
    arena_t *arena = atoms->piece->arena;
    INVARIANT(form->size == atoms->piece->size);
    const expr_t *sum = NULL;
    for (int step = 1; step <= form->size; step++) {
        const int i = step % form->size; /* so that the constant comes last */
        if (fmpq_is_zero(form->at + i))
            continue;
        const expr_t *term = linear_term(atoms->piece, form, i);
        sum = sum ? expr_binary(EXPR_ADD, sum, term, arena) : term;
    }
    return sum ? sum : expr_integer(0, arena);
}

static bool same_atom(piece_t *piece, const atom_t *left, const atom_t *right) {
    if (left->kind != right->kind || left->coordinate != right->coordinate)
        return false;
    if (left->kind == ATOM_POWER && !fmpz_equal(left->denominator, right->denominator))
        return false;
    if (left->form && right->form)
        return linear_equal(left->form, right->form);
    return !left->form && !right->form && affine_same(piece, left->expr, right->expr);
}

const expr_t *atoms_variable(atoms_t *atoms, atom_t key, const expr_t *square) {
    static const char *const names[] = {"atom", "power", "root", "Gamma"};
    arena_t *arena = atoms->piece->arena;
    steps_charge(atoms->atom_count / 8, arena);
    for (int i = 0; i < atoms->atom_count; i++)
        if (same_atom(atoms->piece, atoms->atoms + i, &key))
            return expr_variable(atoms->atoms[i].variable, arena);
    key.variable = variable_new(names[key.kind], VARIABLE_SYMBOL, arena);
    *ARENA_PUSH(atom_t, atoms->atoms, atoms->atom_count, arena) = key;
    if (square) {
        identity_t *identity = &atoms->identity;
        int count = identity->root_count; /* a copy, since the two arrays share one count */
        *ARENA_PUSH(const variable_t *, identity->roots, count, arena) = key.variable;
        *ARENA_PUSH(const expr_t *, identity->squares, identity->root_count, arena) = square;
    }
    return expr_variable(key.variable, arena);
}

static const expr_t *times_power(const expr_t *product, const expr_t *base, const fmpz_t exponent,
                                 arena_t *arena) {
    if (fmpz_is_zero(exponent))
        return product;
    fmpq *power = arena_rationals(1, arena);
    fmpz_set(fmpq_numref(power), exponent);
    return expr_binary(EXPR_MUL, product,
                       expr_binary(EXPR_POW, base, expr_number(power, arena), arena), arena);
}

const expr_t *atoms_power(atoms_t *atoms, atom_t key, const expr_t *base,
                          const linear_t *exponent) {
    arena_t *arena = atoms->piece->arena;
    const bool is_sign =
        base->kind == EXPR_NUMBER && fmpq_is_pm1(base->number) && fmpq_sgn(base->number) < 0;
    linear_t *rest = linear_copy(exponent, exponent->size, arena);
    /* A power of -1 depends only on the parity of each term, and its square is 1. */
    for (int i = 0; is_sign && i < rest->size; i++) {
        INVARIANT(rational_is_integer(rest->at + i));
        fmpz_mod_ui(fmpq_numref(rest->at + i), fmpq_numref(rest->at + i), 2);
    }
    /* The whole part of the constant needs no atom. Each other term of the exponent gets one. */
    fmpz *whole = fmpq_numref(arena_rationals(1, arena));
    fmpz_fdiv_q(whole, fmpq_numref(rest->at), fmpq_denref(rest->at));
    fmpq_sub_fmpz(rest->at, rest->at, whole);
    const expr_t *product = times_power(expr_integer(1, arena), base, whole, arena);
    key.kind = ATOM_POWER;
    for (int i = 0; i < rest->size; i++) {
        if (fmpq_is_zero(rest->at + i))
            continue;
        key.coordinate = i;
        key.denominator = fmpq_denref(rest->at + i);
        const expr_t *square = NULL;
        if (is_sign)
            square = expr_integer(1, arena);
        else if (i == 0 && fmpz_equal_si(key.denominator, 2))
            square = base;
        const expr_t *atom = atoms_variable(atoms, key, square);
        product = times_power(product, atom, fmpq_numref(rest->at + i), arena);
    }
    return product;
}

static const expr_t *times_integer_power(atoms_t *atoms, const expr_t *product, const fmpz_t base,
                                         const linear_t *exponent) {
    arena_t *arena = atoms->piece->arena;
    linear_t *form = linear_zero(exponent->size, arena);
    fmpz_set(fmpq_numref(form->at), base);
    const expr_t *power =
        atoms_power(atoms, (atom_t){.form = form}, expr_number(form->at, arena), exponent);
    return expr_binary(EXPR_MUL, product, power, arena);
}

const expr_t *atoms_number_power(atoms_t *atoms, const fmpq_t base, const linear_t *exponent) {
    arena_t *arena = atoms->piece->arena;
    INVARIANT(!fmpq_is_zero(base));
    const expr_t *product = expr_integer(1, arena);
    if (fmpq_sgn(base) < 0)
        product = times_integer_power(atoms, product, &(fmpz){-1}, exponent);
    /* Side 1 is the numerator, and side -1 the denominator. */
    for (slong side = 1; side >= -1; side -= 2) {
        fmpz *rest = fmpq_numref(arena_rationals(1, arena));
        fmpz_abs(rest, side > 0 ? fmpq_numref(base) : fmpq_denref(base));
        for (ulong prime = 2; prime < TRIAL_BOUND && !fmpz_is_one(rest); prime++) {
            const fmpz divisor = (fmpz)prime;
            if (prime % 8 == 0)
                steps_charge(1 + rational_words(base) / 2, arena);
            slong times = fmpz_remove(rest, rest, &divisor);
            if (times > 0)
                product = times_integer_power(atoms, product, &divisor,
                                              linear_adjust(exponent, side * times, 0, arena));
        }
        if (!fmpz_is_one(rest))
            product =
                times_integer_power(atoms, product, rest, linear_adjust(exponent, side, 0, arena));
    }
    return product;
}
