/* The values of a def that is a partial convolution, for all its indices at once. */
#ifndef PADECERT_COMPILED_TABULATE_H
#define PADECERT_COMPILED_TABULATE_H

#include "formula/expr.h"

/* Returns f(s, i, j) for 0 <= i, j < s, row by row, in the arena. The def must take three numbers.
 * NULL if it is not of that kind or cannot be traced, which leaves it to the reference evaluator.
 */
const fmpq *tabulate_square(const definition_t *definition, slong s, arena_t *arena);

#endif
