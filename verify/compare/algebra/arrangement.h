/* Formulas up to the order and grouping of their terms and factors, and the names of indices. */
#ifndef PADECERT_COMPARE_ARRANGEMENT_H
#define PADECERT_COMPARE_ARRANGEMENT_H

#include "compare/algebra/errand.h"

/* A term that may be subtracted, or a factor that may divide. */
typedef struct {
    const expr_t *expr;
    bool inverse;
} operand_part_t;

typedef LIST(operand_part_t) operand_parts_t;

operand_parts_t arrangement_terms(const expr_t *expr, arena_t *arena);

/* A sign counts as a factor -1. */
operand_parts_t arrangement_factors(const expr_t *expr, arena_t *arena);

/* The numerals of one product are multiplied together; nothing else is worked out. */
bool arrangement_equal(const expr_t *left, const expr_t *right, errand_t *errand);

#endif
