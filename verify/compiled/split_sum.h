/* Splits a formula with sums into parts: sums of products whose factors each depend on one index.
 * New formulas live in the arena, and share nodes with the old. */
#ifndef PADECERT_COMPILED_SPLIT_SUM_H
#define PADECERT_COMPILED_SPLIT_SUM_H

#include "compiled/linear_form.h"

typedef enum {
    FACTOR_INDEX,    /* of s and the index l of the sum; with no sum, the whole part */
    FACTOR_MIRRORED, /* of s and total - l, for which it is written with l */
    FACTOR_ROW,      /* of s, l and the variable on AXIS_ROW */
    FACTOR_ALONG,    /* of s, l and the variable on AXIS_ALONG */
    FACTOR_OUTER,    /* free of l */
    FACTOR_KINDS,
} factor_kind_t;

/* sign * the sum, over the range of `sum`, of the product of the factors. */
typedef struct {
    int sign;
    const expr_t *sum;                   /* NULL for a part of the formula that has none */
    const expr_t *factors[FACTOR_KINDS]; /* NULL for 1 */
    linear_form_t total;                 /* free of s */
} split_sum_t;

enum { MOST_SPLIT_SUMS = 16 };

typedef struct {
    int count;
    split_sum_t at[MOST_SPLIT_SUMS];
} split_sums_t;

/* Whether the formula has a sum, in a definition that it uses or in itself. */
bool formula_has_sum(const expr_t *formula);

/* The body of a call whose arguments are sure to be defined; NULL for any other formula. */
const expr_t *formula_unfold(const expr_t *call, arena_t *arena);

/* False if there is no such form. The parts add up to the formula, and it is defined, wherever
 * the bounds and the exponents of -1 are integers and all factors are defined. */
bool formula_split(split_sums_t *parts, const expr_t *formula, const axes_t *axes, arena_t *arena);

#endif
