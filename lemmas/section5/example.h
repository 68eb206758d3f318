/* The examples of the paper's section 5, and steps on them, in ball arithmetic. */
#ifndef PADECERT_LEMMAS_SECTION5_EXAMPLE_H
#define PADECERT_LEMMAS_SECTION5_EXAMPLE_H

#define NEED_ARB
#include "base/flint_shim.h"

#include "checks/source.h"

/* Bits. A computation starts with the first and doubles them until its balls decide. */
enum { EXAMPLE_FIRST_PRECISION = 256, EXAMPLE_LAST_PRECISION = 4096 };

enum { EXAMPLE_MAX_SIZE = 200, EXAMPLE_MAX_STEPS = 1000, EXAMPLE_MAX_S = 12 };

/* du/dt = L u up to the time `end`. The arena of the source owns these balls, and those below. */
typedef struct {
    slong size, precision;
    arb_mat_struct *l, *start;
    const fmpq *end;
} example_t;

/* Returns the exact entries of L_NAME by rows, and sets the size to size_NAME. NULL on a fault. */
value_t *example_exact_matrix(slong *size, const char *name, source_t *source);

/* The initial value is u_NAME, or else the projection of a sinusoid. False on a fault. */
bool example_read(example_t *example, const char *name, slong precision, source_t *source);

typedef struct {
    slong steps;
    arb_mat_struct *scaled;  /* tau L */
    arb_mat_struct *inverse; /* of Q(tau L) */
    arb_mat_struct *step;    /* that inverse times P(tau L) */
} stepper_t;

/* Builds a step of the (s-1, s) approximant of the claims. It is a fault unless the steps end at
 * the final time. Where the balls do not show Q(tau L) to be invertible, they are left infinite. */
bool stepper_read(stepper_t *stepper, const example_t *example, slong s, const fmpq_t tau,
                  source_t *source);

/* These balls are 0 at first, and are cleared with the arena. */
arb_mat_struct *balls_new(slong rows, slong columns, arena_t *arena);
arb_ptr ball_vector_new(slong count, arena_t *arena);

/* The Euclidean inner product of two columns. */
void balls_dot(arb_t result, const arb_mat_t left, const arb_mat_t right, slong precision);

#endif
