/* The algebra of the search: rational functions of a few formulas' variables. Nothing here is
 * trusted. Values are immutable and belong to the field's arena, which is charged for the work.
 *
 *   field               the rational functions, in this header; start here
 *   factored            the same, kept as products
 *   sparse_polynomial   polynomials over them, in further unknowns
 *   linear_system       homogeneous linear systems over them
 *   term_ratio          the ratios of hypergeometric terms */
#ifndef PADECERT_FIELD_FIELD_H
#define PADECERT_FIELD_FIELD_H

#include "base/list.h"
#include "formula/expr.h"

typedef struct field field_t;
typedef struct element element_t;

/* Its generators are numbered as they occur: the variables, and the square roots of numbers, which
 * count as indeterminates. */
field_t *field_new(const expr_t *const *formulas, int count, arena_t *arena);
arena_t *field_arena(const field_t *field);
int field_size(const field_t *field); /* the number of generators */
const expr_t *field_generator(const field_t *field, int generator);

/* NULL if the formula is no rational function, or divides by 0. */
const element_t *field_read(field_t *field, const expr_t *expr);
const expr_t *field_write(field_t *field, const element_t *element);

const element_t *field_integer(field_t *field, slong value);

/* The operation is EXPR_ADD, EXPR_SUB, EXPR_MUL or EXPR_DIV. A divisor is not 0, nor is the base of
 * a negative power. */
const element_t *field_apply(field_t *field, expr_kind_t operation, const element_t *left,
                             const element_t *right);
const element_t *field_power(field_t *field, const element_t *base, slong exponent);

const element_t *field_numerator(field_t *field, const element_t *element);
const element_t *field_denominator(field_t *field, const element_t *element);

bool field_is_zero(const field_t *field, const element_t *element);
bool field_equal(const field_t *field, const element_t *left, const element_t *right);

/* NULL unless the element is a number. */
const fmpq *field_number(field_t *field, const element_t *element);

/* Whether it is an integer of absolute value at most `bound`. Only then is `value` set. */
bool field_is_small(field_t *field, slong *value, const element_t *element, slong bound);

/* These three take a polynomial in the generator. The degree of 0 is -1. */
slong field_degree(const field_t *field, const element_t *polynomial, int generator);
const element_t *field_coefficient(field_t *field, const element_t *polynomial, int generator,
                                   slong degree);
const element_t *field_substitute(field_t *field, const element_t *polynomial, int generator,
                                  const element_t *value);

/* The element with generator + step for the generator. */
const element_t *field_shift(field_t *field, const element_t *element, int generator, slong step);

/* A polynomial at a fixed pseudo-random point, in all generators but one. */
const element_t *field_image(field_t *field, const element_t *polynomial, int kept);

typedef struct {
    const element_t *base; /* a primitive polynomial, irreducible unless it is very large */
    slong exponent;
} field_factor_t;

typedef struct {
    const element_t *scale; /* a number; if it is 0, the factors mean nothing */
    LIST(field_factor_t) factors;
} factored_t;

/* The order of the factors does not depend on FLINT's version. */
factored_t field_factor(field_t *field, const element_t *element);

#endif
