/* Symmetric elimination: the signs of a quadratic form, and its factors where it has them. */
#ifndef PADECERT_ENERGY_INERTIA_H
#define PADECERT_ENERGY_INERTIA_H

#include "algebraic/real.h"

/* How many eigenvalues have each sign. */
typedef struct {
    slong positive, negative, zero;
} inertia_t;

typedef struct {
    inertia_t inertia;
    real_t *d; /* the pivots, negated */
    /* Unit upper triangular, with form = -U^T diag(d) U; NULL if a zero pivot prevents that. */
    real_t *u;
    /* If asked for: rows that are orthogonal for the form, which is -d[k] at row k. */
    real_t *basis;
} elimination_t;

/* Eliminates the leading n by n block of a symmetric matrix whose rows are `stride` apart. Only the
 * upper triangle is read, here and below. */
elimination_t inertia_eliminate(const real_t *form, slong n, slong stride, bool with_basis,
                                real_field_t *field);

/* Subtracts multiples of row k from the rows below it, so as to clear column k. */
void inertia_eliminate_ball_row(arb_mat_t form, slong k, slong precision);

/* The signs of the pivots up to the first that may be 0, so they need not add up to the size. They
 * hold for each symmetric matrix within the balls, which are spoilt. */
inertia_t inertia_of_balls(arb_mat_t form, slong precision);

/* The inertia by balls, for entries too long to eliminate exactly. False if they do not decide. */
bool inertia_by_balls(inertia_t *inertia, const real_t *form, slong n, real_field_t *field);

/* The inertia by balls if they decide, which is far quicker, and otherwise by exact elimination. */
inertia_t inertia_of(const real_t *form, slong n, real_field_t *field);

#endif
