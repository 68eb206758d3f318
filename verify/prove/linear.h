/* Linear forms with rational coefficients. Operands have the same size. Results live in the arena,
 * which is also charged for the work. */
#ifndef PADECERT_PROVE_LINEAR_H
#define PADECERT_PROVE_LINEAR_H

#include <stdbool.h>

#include "base/arena.h"

/* at[0] + at[1] x_1 + ... A point is stored the same way, with at[0] = 1. */
typedef struct {
    int size;
    fmpq *at;
} linear_t;

linear_t *linear_zero(int size, arena_t *arena);

/* Pads with zeros up to `size`, which is at least the form's own. */
linear_t *linear_copy(const linear_t *form, int size, arena_t *arena);

linear_t *linear_add(const linear_t *left, const linear_t *right, arena_t *arena);
linear_t *linear_sub(const linear_t *left, const linear_t *right, arena_t *arena);
linear_t *linear_scale(const linear_t *form, const fmpq_t factor, arena_t *arena);

/* The divisor is not 0. */
linear_t *linear_divide(const linear_t *form, const fmpq_t divisor, arena_t *arena);

/* factor * form + offset */
linear_t *linear_adjust(const linear_t *form, slong factor, slong offset, arena_t *arena);

/* The form with `value` in place of one coordinate. */
const linear_t *linear_substitute(const linear_t *form, int coordinate, const linear_t *value,
                                  arena_t *arena);

/* The first coordinate with a nonzero coefficient; 0 for a constant. */
int linear_leading(const linear_t *form);
bool linear_is_constant(const linear_t *form);

/* False also for NULL, which is what affine_form gives for a formula that is not linear. */
bool linear_is_positive_constant(const linear_t *form);

/* Whether the form is an integer constant of absolute value at most `bound`. Only then is `value`
 * set to it. */
bool linear_is_small(slong *value, const linear_t *form, slong bound);

/* Whether the forms differ by a constant. */
bool linear_parallel(const linear_t *left, const linear_t *right);
bool linear_equal(const linear_t *left, const linear_t *right);

/* The gcd of the coefficients, the constant left out. */
const fmpq *linear_content(const linear_t *form, arena_t *arena);

void linear_evaluate(fmpq_t value, const linear_t *form, const linear_t *point, arena_t *arena);

/* Work is charged to the arena that it is done in, whose watcher counts the steps. */
void steps_charge(slong steps, arena_t *arena);

/* The whole words in the longer of its numerator and denominator. */
slong rational_words(const fmpq_t number);

/* Charges for the memory and time of one operation on these numbers. */
void rational_charge(const fmpq_t left, const fmpq_t right, arena_t *arena);

static inline bool rational_is_integer(const fmpq_t number) {
    return fmpz_is_one(fmpq_denref(number));
}

static inline void rational_floor(fmpq_t number) {
    fmpz_fdiv_q(fmpq_numref(number), fmpq_numref(number), fmpq_denref(number));
    fmpz_one(fmpq_denref(number));
}

#endif
