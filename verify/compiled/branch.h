/* A traced formula with the factors that its terms share taken out: scale * common * cofactor. */
#ifndef PADECERT_COMPILED_BRANCH_H
#define PADECERT_COMPILED_BRANCH_H

#include "compiled/factorial_product.h"
#include "compiled/trace.h"

typedef struct {
    int guard_count;
    const linear_form_t *guards; /* the branch holds where all are >= 0 */
    const fmpq *scale;           /* positive */
    int common_count;
    const term_factor_t *common;
    term_sum_t cofactor; /* integer coefficients, positive exponents, no square root */
    bool has_root;       /* in the common part */
    bool is_polynomial;  /* all factors in the cofactor are linear */
    slong degree;        /* a bound on that of a polynomial cofactor along the row */
    slong steps;         /* for one point, apart from its factorials */
} branch_t;

/* The result lives in the arena and borrows nothing from the trace. It is NULL if the terms have
 * different square roots or too many factors. */
const branch_t *branch_new(const trace_t *trace, arena_t *arena);

/* The number of steps of 2 along the row for which the guards go on holding, at most INDEX_LIMIT;
 * -1 if they do not hold at the point. */
slong branch_reach(const branch_t *branch, const slong *halves);

/* Sets the value to the cofactor if that is a polynomial, and otherwise to a positive multiple of
 * it. The guards must hold at the point. False if the work runs out. */
bool branch_cofactor(fmpz_t value, const branch_t *branch, const slong *halves, work_t *work);

/* Finds the sign of the whole formula at such a point. False if the work runs out. */
bool branch_sign(int *sign, const branch_t *branch, const slong *halves, work_t *work);

#endif
