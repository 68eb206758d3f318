/* The indeterminates of the normal form: powers, square roots, values of Gamma and folded calls.
 * Two atoms get one indeterminate only if they are equal; unnoticed relations lose proofs but
 * never make a false one.
 *
 * A fractional power is understood only if its base is a positive rational, or if its exponent
 * is a half-integer and its base a positive rational multiple of pi. */
#ifndef PADECERT_PROVE_ATOMS_H
#define PADECERT_PROVE_ATOMS_H

#include "prove/piece.h"

typedef enum { ATOM_OPAQUE, ATOM_POWER, ATOM_ROOT, ATOM_GAMMA } atom_kind_t;

/* The subject is `form`, or else `expr`. A power is subject^(coordinate/denominator), where
 * coordinate 0 stands for 1. */
typedef struct {
    atom_kind_t kind;
    const linear_t *form;
    const expr_t *expr;
    int coordinate;
    const fmpz *denominator;
    const variable_t *variable; /* its indeterminate, which atoms_variable fills in */
} atom_t;

/* One value of Gamma in the formula. */
typedef struct {
    const linear_t *argument;
    bool integer;   /* the argument is an integer */
    bool reflected; /* its value is written in other values of Gamma */
    expr_t *value;  /* filled in by gammas_resolve */
} gamma_t;

/* All that one normal form has met. Start with the piece, and the rest zero. */
typedef struct {
    piece_t *piece;
    int atom_count, gamma_count;
    atom_t *atoms;
    gamma_t *gammas;
    identity_t identity;
} atoms_t;

/* All results are rational expressions in the coordinates and the atoms, in the piece's arena. */

const expr_t *atoms_linear(atoms_t *atoms, const linear_t *form);

/* The indeterminate of the atom, which is new unless an equal atom has one. `square`, if not NULL,
 * is the atom's square, and is positive on the piece. */
const expr_t *atoms_variable(atoms_t *atoms, atom_t key, const expr_t *square);

/* base^exponent for the nonzero subject of `key`, whose own value is `base`. */
const expr_t *atoms_power(atoms_t *atoms, atom_t key, const expr_t *base, const linear_t *exponent);

/* base^exponent, where the base is not 0, and is positive unless the exponent is an integer. */
const expr_t *atoms_number_power(atoms_t *atoms, const fmpq_t base, const linear_t *exponent);

/* Gamma of an argument that is off the poles. The result is complete after gammas_resolve. */
const expr_t *gammas_add(atoms_t *atoms, const linear_t *argument);
void gammas_resolve(atoms_t *atoms);

#endif
