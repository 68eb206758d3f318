/* Integer points of polyhedra, by isl. */
#ifndef PADECERT_PROVE_LATTICE_H
#define PADECERT_PROVE_LATTICE_H

#include "prove/linear.h"

typedef struct isl_ctx lattice_t;
typedef enum { LATTICE_POINT, LATTICE_EMPTY, LATTICE_UNKNOWN } lattice_answer_t;

/* It is freed with the arena, and serves one thread. */
lattice_t *lattice_new(arena_t *arena);

/* Looks for an integer point where `extra` and all the bounds are >= 0. They have the size of
 * `point`, which starts as 0, and integer coefficients. The answer is unknown if isl needs more
 * than this many of its operations. */
lattice_answer_t lattice_find(linear_t *point, int count, const linear_t *const *bounds,
                              const linear_t *extra, slong operations, lattice_t *lattice);

#endif
