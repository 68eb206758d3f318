#include "prove/atoms.h"

#include "prove/affine.h"

/* What is left of a base after the primes below this is an atom of its own. */
enum { TRIAL_BOUND = 1000 };

const expr_t *atoms_linear(atoms_t *atoms, const linear_t *form) {
    arena_t *arena = atoms->piece->arena;
    const expr_t *sum = NULL;
    for (int step = 1; step <= form->size; step++) {
        int i = step % form->size;
        if (fmpq_is_zero(form->at + i))
            continue;
        const expr_t *term = i ? expr_variable(atoms->piece->variables[i], arena) : NULL;
        if (!term || !fmpq_is_one(form->at + i)) {
            const expr_t *coefficient = expr_number(form->at + i, arena);
            term = term ? expr_binary(EXPR_MUL, coefficient, term, arena) : coefficient;
        }
        sum = sum ? expr_binary(EXPR_ADD, sum, term, arena) : term;
    }
    return sum ? sum : expr_integer(0, arena);
}

static bool same_atom(piece_t *piece, const atom_t *left, const atom_t *right) {
    if (left->kind != right->kind || left->coordinate != right->coordinate ||
        !left->form != !right->form ||
        (left->kind == ATOM_POWER && !fmpz_equal(left->denominator, right->denominator)))
        return false;
    return left->form ? linear_equal(left->form, right->form)
                      : affine_same(piece, left->expr, right->expr);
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
        int count = identity->root_count;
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
    for (int i = 0; is_sign && i < rest->size; i++)
        fmpz_mod_ui(fmpq_numref(rest->at + i), fmpq_numref(rest->at + i), 2);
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
        const expr_t *square = i == 0 && fmpz_equal_si(key.denominator, 2) ? base : NULL;
        const expr_t *atom = atoms_variable(atoms, key, is_sign ? expr_integer(1, arena) : square);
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
    const expr_t *product = expr_integer(1, arena);
    if (fmpq_sgn(base) < 0)
        product = times_integer_power(atoms, product, &(fmpz){-1}, exponent);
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
