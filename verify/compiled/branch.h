/* A traced formula with the factors that its terms share taken out: scale * common * cofactor. */
#ifndef PADECERT_COMPILED_BRANCH_H
#define PADECERT_COMPILED_BRANCH_H

#include "compiled/factorial_product.h"
#include "compiled/trace.h"

typedef struct {
    int guard_count;
    const linear_form_t *guards;
    const fmpq *scale; /* positive */
    int common_count;
    const term_factor_t *common;
    term_sum_t cofactor; /* integer coefficients, positive exponents, no square root */
    bool has_root;       /* in the common part */
    bool is_polynomial;
    slong degree; /* a bound on that of a polynomial cofactor along the row */
    slong steps;  /* for one point, apart from its factorials */
} branch_t;

/* A copy in the arena; NULL if the terms have different square roots or too many atoms. */
const branch_t *branch_new(const trace_t *trace, arena_t *arena);

/* The number of steps of 2 along the row for which the guards go on holding, at most INDEX_LIMIT;
 * -1 if they do not hold at the point. */
slong branch_reach(const branch_t *branch, const slong *halves);

/* The cofactor if it is a polynomial; otherwise a positive multiple of it. These two return false
 * if the work runs out. */
bool branch_cofactor(fmpz_t value, const branch_t *branch, const slong *halves, work_t *work);

bool branch_sign(int *sign, const branch_t *branch, const slong *halves, work_t *work);

#endif
