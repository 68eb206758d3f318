/* Numbers, polynomials and matrices read from the definitions of a claims file. Each reader returns
 * false, with the place and cause in `fault`, if a definition is missing or has an unfit value. */
#ifndef PADECERT_LEMMAS_CHECKS_SOURCE_H
#define PADECERT_LEMMAS_CHECKS_SOURCE_H

#include "exact/evaluate.h"
#include "suite/checker.h"

#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>

typedef struct {
    const program_t *program;
    evaluator_t *evaluator;
    arena_t *arena;
    fault_t fault;
} source_t;

/* Begins a check by that method. Until the check says otherwise, it has failed with the fault of
 * its source, which the arena owns. */
source_t *source_begin(check_result_t *result, const char *method, const check_context_t *context,
                       arena_t *arena);

/* Returns "STEM_SUFFIX", which the arena owns. */
const char *source_name(const char *stem, const char *suffix, source_t *source);

/* These evaluate a definition at `count` integers, at most 2. The last also needs the value to lie
 * between `low` and `high`. The caller initializes the result. */
bool source_value(value_t *result, const char *name, int count, const slong *arguments,
                  source_t *source);
bool source_rational(fmpq_t result, const char *name, int count, const slong *arguments,
                     source_t *source);
bool source_integer(slong *result, const char *name, int count, const slong *arguments, slong low,
                    slong high, source_t *source);

/* Row by row, the definition at (i, j) from 1 to `size`; the arena owns it. NULL on a fault. */
value_t *source_matrix(const char *name, slong size, source_t *source);

/* The sum of name(s, i) z^i for i from 0 to s. */
bool source_polynomial(fmpq_poly_t result, const char *name, slong s, source_t *source);

/* A formula in the variables (s, x, y) as a square matrix, with the coefficient of x^i y^j at
 * (i, j); the arena owns it. NULL on a fault. */
const fmpq_mat_struct *source_form(const expr_t *formula, const variable_t *const *variables,
                                   slong s, source_t *source);

/* The same for a definition with those three parameters. */
const fmpq_mat_struct *source_defined_form(const char *name, slong s, source_t *source);

/* Whether the claim's variables suit source_form. It is a fault if they do not. */
bool source_has_form_variables(const claim_t *claim, source_t *source);

/* Whether s is in the domain of such a claim. This is no fault either way. */
bool source_admits(const claim_t *claim, slong s, source_t *source);

#endif
