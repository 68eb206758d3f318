/* Square matrices in floating point of any precision, for searches. Numbers are the midpoints of
 * Arb's balls, whose radii stay 0, so nothing here depends on the processor's floating point. */
#ifndef PADECERT_METHOD_SHARP_FLOAT_MATRIX_H
#define PADECERT_METHOD_SHARP_FLOAT_MATRIX_H

#define NEED_ARB
#include "base/flint_shim.h"

#include <stdbool.h>

#include "base/arena.h"

/* Each result is new, is rounded to the precision, and is freed with the arena. */
typedef struct {
    arena_t *arena;
    slong precision;
} float_space_t;

typedef struct {
    slong n;
    arb_ptr entries; /* by rows */
} float_matrix_t;

static inline arf_ptr float_entry(float_matrix_t a, slong i, slong j) {
    return arb_midref(a.entries + i * a.n + j);
}

/* About how many tens of nanoseconds a product in a sum takes, as a fixed count. */
slong float_product_work(slong precision);

/* These three are 0 at first. */
arb_ptr float_vector(slong count, float_space_t space);
arf_ptr float_number(float_space_t space);
float_matrix_t float_matrix(slong n, float_space_t space);

/* The n by n block whose first entry is at (row, column). */
float_matrix_t float_block(float_matrix_t a, slong row, slong column, slong n, float_space_t space);

/* These two give factor * a, and a + factor * b. */
float_matrix_t float_scaled(arf_srcptr factor, float_matrix_t a, float_space_t space);
float_matrix_t float_sum(float_matrix_t a, arf_srcptr factor, float_matrix_t b,
                         float_space_t space);
float_matrix_t float_difference(float_matrix_t a, float_matrix_t b, float_space_t space);
float_matrix_t float_product(float_matrix_t a, float_matrix_t b, float_space_t space);

/* (a + a^T)/2. */
float_matrix_t float_symmetric_part(float_matrix_t a, float_space_t space);

/* The sum of a_ij b_ij. */
arf_ptr float_inner(float_matrix_t a, float_matrix_t b, float_space_t space);

/* The lower triangular factor, from the lower triangle of a. False unless a is positive definite,
 * as far as the precision shows. */
bool float_cholesky(float_matrix_t *factor, float_matrix_t a, float_space_t space);
bool float_is_definite(float_matrix_t a, float_space_t space);

/* For such a factor C, these replace the vector v by C^-1 v, and by (C C^T)^-1 v. */
void float_solve_lower(arb_ptr vector, float_matrix_t factor, float_space_t space);
void float_solve(arb_ptr vector, float_matrix_t factor, float_space_t space);

/* False unless a is positive definite. */
bool float_invert(float_matrix_t *inverse, float_matrix_t a, float_space_t space);

#endif
