/* What rounded decimals leave open. To first order, the P and Q that were meant are those that were
 * read plus a sum of directions, one for each rounded number, with weights between -1 and 1. */
#ifndef PADECERT_METHOD_ANALYSIS_UNCERTAINTY_H
#define PADECERT_METHOD_ANALYSIS_UNCERTAINTY_H

#include "energy/stability.h"
#include "method/scheme/scheme.h"

typedef struct {
    slong size, precision;
    arb_mat_t directions; /* each row: `size` coefficients of P, then as many of Q */
    slong order;          /* up to which the order conditions were made exact */
    bool lowered_degree;
    bool borderline; /* the next condition fails by little more than its tolerance */
} rounding_t;

/* NULL if no number is rounded, or if only short fractions may be and p and q show no sign of it.
 * The scheme's own polynomials are `factor` times p and q. */
rounding_t *rounding_new(const scheme_t *scheme, real_poly_t p, real_poly_t q, real_poly_t factor,
                         real_field_t *field);

/* Drops top coefficients, and makes order conditions exact, where they hold within the rounding.
 * What the directions then leave open is the freedom that remains. */
void rounding_repair(rounding_t *rounding, real_poly_t *p, real_poly_t *q, real_field_t *field);

/* Whether the answer for the repaired method holds for all within the remaining freedom. */
bool rounding_confirms_a_stability(const rounding_t *rounding, const energy_identity_t *identity,
                                   const stability_t *stability, real_field_t *field);
bool rounding_confirms_small_steps(const rounding_t *rounding, const energy_identity_t *identity,
                                   const stability_t *stability, real_field_t *field);

/* The sum over the directions of |gradient . direction|, and its special case of one coefficient.
 */
void rounding_spread(mag_t spread, const rounding_t *rounding, arb_srcptr gradient);
void rounding_radius(mag_t radius, const rounding_t *rounding, slong column);

/* The coefficients of p and q laid out as a direction. Clear with _arb_vec_clear. */
arb_ptr rounding_enclose(const rounding_t *rounding, real_poly_t p, real_poly_t q,
                         real_field_t *field);

#endif
