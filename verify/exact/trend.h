/* What is known of a sequence of values v(0), v(1), ... from some index on, and how each operation
 * of the language carries that over. Every rule errs toward knowing less. */
#ifndef PADECERT_EXACT_TREND_H
#define PADECERT_EXACT_TREND_H

#include "exact/value.h"
#include "exact/work.h"

/* The index from which something holds that is not known to hold at all. */
#define TREND_NEVER (WORD(1) << 40)

enum { TREND_DEGREE = 6 }; /* the highest degree of a polynomial that is followed */

/* Each of the first six fields is an index j such that the property holds for j and all later
 * ones. The other five properties imply the first. A condition has the values 0 and 1. */
typedef struct {
    slong defined, zero, nonzero, positive, integer;
    /* v(j) is the sum of coefficients[i] j^i, plus slack d. Here d is an integer >= 0 of which
     * nothing more is known, but it is the same in all trends that are combined. */
    slong polynomial;
    int degree;
    value_t *coefficients;
    slong slack;
} trend_t;

typedef struct {
    arena_t *arena; /* owns the coefficients */
    work_t *work;
    bool natural_factorials; /* a factorial of anything but an integer >= 0 is undefined */
    /* A rule that would know more if j ran through one residue class makes this a multiple of that
     * modulus. It starts at 1. */
    slong wanted_modulus;
} trend_context_t;

/* A sequence of which nothing is known. */
trend_t trend_unknown(void);

/* The sequence start + step j. Nothing is known of it unless `start` is a known value. */
trend_t trend_linear(const value_t *start, slong step, trend_context_t *context);

/* The polynomial, which has no slack, plus slack d. */
trend_t trend_with_slack(trend_t polynomial, slong slack, trend_context_t *context);

/* As operation_apply, and for the same kinds. A unary operation ignores `right`. */
trend_t trend_apply(expr_kind_t kind, trend_t left, trend_t right, trend_context_t *context);

trend_t trend_if(trend_t condition, trend_t then, trend_t otherwise);

/* The same trend, with nothing claimed before this index. */
trend_t trend_from(trend_t trend, slong index);

#endif
