/* One step u -> Q(tau L)^-1 P(tau L) u in exact rationals, and seeded systems to take it on. */
#ifndef PADECERT_ENERGY_STEP_H
#define PADECERT_ENERGY_STEP_H

#include <stdbool.h>

#include "base/flint_shim.h"
#include "base/random.h"

#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>

/* du/dt = L u, with the inner product <a, b> = a^T G b. */
typedef struct {
    fmpq_mat_t l, gram, u;
    fmpq_t tau;
} linear_system_t;

typedef enum {
    SYSTEM_NON_NORMAL,
    SYSTEM_SKEW,
    SYSTEM_SINGULAR,
    SYSTEM_WEIGHTED, /* G is not the identity */
    /* The only kind that is not seminegative, though all its eigenvalues are -1. */
    SYSTEM_GROWING,
} system_kind_t;

/* The size must be at least 2. Release the system with linear_system_clear. */
void linear_system_init_random(linear_system_t *system, system_kind_t kind, slong size,
                               random_t *random);
void linear_system_clear(linear_system_t *system);

/* The change of <u, u> in one step, and w = Q(tau L)^-1 u. The caller initializes w as a column.
 * False if Q(tau L) is singular. */
bool step_energy_change(fmpq_t change, fmpq_mat_t w, const fmpq_poly_t p, const fmpq_poly_t q,
                        const linear_system_t *system);

/* The sum of form[i][j] <(tau L)^i w, (tau L)^j w>, for a square form. */
void step_form_value(fmpq_t value, const fmpq_mat_t form, const fmpq_mat_t w,
                     const linear_system_t *system);

#endif
