/* Whether steps up to one size gain energy, as a program on moments, and the way from its solution
 * to a certificate. It is untrusted.
 *
 * Let beta_k be the first nonzero beta, and let the leading k by k block of Upsilon be negative
 * definite. Nothing then bounds the moments of w, Zw, ..., Z^(k-1) w, and the first k rows of N and
 * K must be 0, so the program on all moments has no interior. Its best choice of those moments
 * leaves the Schur complement of the block, and a program on the moments of v = Z^k w that has one.
 * These reach to Z^(s+1) w: one power more than the gain needs makes them those of a matrix. */
#ifndef PADECERT_METHOD_SHARP_SHARP_TRIAL_H
#define PADECERT_METHOD_SHARP_SHARP_TRIAL_H

#include "method/sharp/moment_program.h"
#include "method/sharp/sharp_bound.h"

typedef struct {
    const energy_identity_t *identity;
    slong k;
    /* The upper triangle of Upsilon, with a last row and column of zeros, after k steps of
     * elimination: k pivot rows, and then the Schur complement. */
    const real_t *rows;
} sharp_problem_t;

/* The program is for Z = step L with ||L|| <= 1, and is scaled to the powers of L. */
typedef struct {
    real_t *step;
    float_matrix_t loss;
    moment_solution_t solution;
} sharp_trial_t;

/* The verdict must be STABILITY_CONDITIONAL. The field owns all that these functions return. */
sharp_problem_t sharp_problem(const energy_identity_t *identity, real_field_t *field);

/* The search starts from that of the last trial, as far as its step was close. Before the first
 * trial, `last` points to zeros. */
sharp_trial_t sharp_trial_run(const sharp_problem_t *problem, real_t *step,
                              const sharp_trial_t *last, real_field_t *field);

/* These round a trial's solution to so many significant digits, or places, which may be too few to
 * pass the check. The first needs MOMENTS_NEVER_GAIN and leaves N unset. The second needs
 * MOMENTS_GAIN, and is false if the precision that goes with the digits is too low to build a
 * matrix, or the field is exhausted. */
sharp_lower_t sharp_trial_lower(const sharp_trial_t *trial, const sharp_problem_t *problem,
                                slong digits, real_field_t *field);
bool sharp_trial_upper(sharp_upper_t *upper, const sharp_trial_t *trial,
                       const sharp_problem_t *problem, slong digits, real_field_t *field);

#endif
