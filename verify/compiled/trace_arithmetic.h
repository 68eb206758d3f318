/* The values that a trace passes around, and their guarded arithmetic. */
#ifndef PADECERT_COMPILED_TRACE_ARITHMETIC_H
#define PADECERT_COMPILED_TRACE_ARITHMETIC_H

#include "compiled/trace.h"

/* After a refusal every function still returns a value, which means nothing. */
typedef struct {
    trace_t *trace;
    slong halves[AXES];
    bool refused;
    arena_t *arena;
} tracer_t;

/* A linear value is form / denominator in lowest terms. Any other has the denominator 0, and is the
 * sum. */
typedef struct {
    linear_form_t form;
    slong denominator;
    term_sum_t sum;
} traced_t;

/* Notes that the formula cannot be traced, and returns 1. */
traced_t traced_refuse(tracer_t *tracer);

traced_t traced_integer(slong number);
traced_t traced_number(const fmpq_t number, tracer_t *tracer);
term_sum_t traced_sum(traced_t value, tracer_t *tracer);

/* Refuses a value that is not an integer form. */
linear_form_t traced_form(traced_t value, tracer_t *tracer);

/* Whether a linear value is >= 0, or > 0, at the point; a guard keeps the answer true. Any
 * other value is refused. */
bool traced_is_natural(traced_t value, tracer_t *tracer);
bool traced_is_positive(traced_t value, tracer_t *tracer);

traced_t traced_add(traced_t left, traced_t right, tracer_t *tracer);
traced_t traced_sub(traced_t left, traced_t right, tracer_t *tracer);
traced_t traced_mul(traced_t left, traced_t right, tracer_t *tracer);
traced_t traced_div(traced_t left, traced_t right, tracer_t *tracer);
traced_t traced_pow(traced_t base, traced_t exponent, tracer_t *tracer);
traced_t traced_sqrt(traced_t value, tracer_t *tracer);
traced_t traced_factorial(traced_t value, tracer_t *tracer);
traced_t traced_poch(traced_t start, traced_t length, tracer_t *tracer);

#endif
