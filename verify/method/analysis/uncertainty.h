/* What rounded decimals leave open. To first order, the P and Q that were meant are those that were
 * read plus a sum of directions, one for each rounded number, with weights between -1 and 1.
 *
 * Linear order conditions that hold within these errors are made exact, and top coefficients
 * that are within them of 0 are dropped. Without that, the SSPRK(5,3) of 14 digits would have a
 * tiny positive beta_1. The verdict stands only if it holds over all the freedom that remains,
 * and if the next order condition fails by more than three times its tolerance and, up to order
 * 6, by more than 1e-5 of its size. Otherwise it is undecided, as for Merson's method in
 * decimals, whose beta_3 is 0 by no order condition.
 *
 * For any input, also with --exact, a note says if the first linear order condition that fails
 * is missed by at most 1e-3 of its size, which is 1/k! at order k. Such a miss often comes from
 * inexact entries. A Pade approximant gets no note, as nothing of its degrees does better. */
#ifndef PADECERT_METHOD_ANALYSIS_UNCERTAINTY_H
#define PADECERT_METHOD_ANALYSIS_UNCERTAINTY_H

#include "energy/stability.h"
#include "method/scheme/scheme.h"

typedef struct {
    slong size; /* enough coefficients for P, and for Q */
    slong precision;
    arb_mat_t directions; /* each row: `size` coefficients of P, then as many of Q */
    slong order;          /* up to which the order conditions were made exact */
    bool lowered_degree;  /* a top coefficient was dropped */
    bool borderline;      /* the next condition fails by little more than its tolerance */
} uncertainty_t;

/* NULL if no number is rounded, or if only short fractions may be and p and q show no sign of it.
 * The scheme's own polynomials are `factor` times p and q. The field's arena owns the result. */
uncertainty_t *uncertainty_new(const scheme_t *scheme, real_poly_t p, real_poly_t q,
                               real_poly_t factor, real_field_t *field);

/* Drops top coefficients, and makes order conditions exact, where they hold within the rounding.
 * What the directions then leave open is the freedom that remains. */
void uncertainty_repair(uncertainty_t *uncertainty, real_poly_t *p, real_poly_t *q,
                        real_field_t *field);

/* Whether the answer for the repaired method holds for all within the remaining freedom. */
bool uncertainty_confirms_a_stability(const uncertainty_t *uncertainty,
                                      const energy_identity_t *identity,
                                      const stability_t *stability, real_field_t *field);
bool uncertainty_confirms_small_steps(const uncertainty_t *uncertainty,
                                      const energy_identity_t *identity,
                                      const stability_t *stability, real_field_t *field);

/* How far a function with this gradient may move: the sum of |gradient . direction|. */
void uncertainty_spread(mag_t spread, const uncertainty_t *uncertainty, arb_srcptr gradient);

/* How far the coefficient in this column of the directions may move. */
void uncertainty_radius(mag_t radius, const uncertainty_t *uncertainty, slong column);

/* The coefficients of p and q laid out as a direction. The caller clears these 2 size balls
 * with _arb_vec_clear. */
arb_ptr uncertainty_enclose(const uncertainty_t *uncertainty, real_poly_t p, real_poly_t q,
                            real_field_t *field);

#endif
