/* Rational functions as products of powers of polynomials. Multiplying only adds exponents, and
 * adding expands only the factors that differ, so no greatest common divisor is needed to tell
 * whether a sum is zero. NULL is the function 1; constant factors are the caller's. */
#ifndef PADECERT_EXACT_RATFUN_H
#define PADECERT_EXACT_RATFUN_H

#include <stdbool.h>

#include "base/text.h"

typedef struct ring ring_t;
typedef struct ratfun ratfun_t;

/* Room for `capacity` indeterminates. The ring must outlive its functions. */
ring_t *ring_new(int capacity);
void ring_free(ring_t *ring);

/* The indeterminate of this name; a new name takes the next generator. NULL if none is left. */
ratfun_t *ring_indeterminate(ring_t *ring, const char *name);

/* Functions are immutable and counted; each one returned here must be released. */
ratfun_t *ratfun_share(ratfun_t *function);
void ratfun_release(ratfun_t *function);

/* Whether the factors are the same. Equal functions may be factored differently. */
bool ratfun_same(const ratfun_t *left, const ratfun_t *right);
ulong ratfun_hash(const ratfun_t *function);

/* The next three return false at a limit of size. Their outputs then mean nothing, but must still
 * be released. */

/* Sets the result to left * right^sign, for a sign of 1 or -1. */
bool ratfun_mul(ratfun_t **result, const ratfun_t *left, const ratfun_t *right, int sign);

/* Adds other_scale * other to scale * function, in place. The sum is 0 just if the new scale is. */
bool ratfun_add(fmpq_t scale, ratfun_t **function, const fmpq_t other_scale, const ratfun_t *other);

/* Puts scale * function in lowest terms, so that a constant becomes NULL. */
bool ratfun_reduce(fmpq_t scale, ratfun_t **function);

/* The function is not NULL. */
void ratfun_print(text_t *text, const ratfun_t *function);

#endif
