/* The reference evaluator: formulas at points, straight from their definitions. The caller
 * initializes and clears each result, and keeps its arguments. */
#ifndef PADECERT_EXACT_EVALUATE_H
#define PADECERT_EXACT_EVALUATE_H

#include "exact/value.h"

/* Remembers calls and factorials. One for each thread; free it before the program that it read. */
typedef struct evaluator evaluator_t;

evaluator_t *evaluator_new(void);
void evaluator_free(evaluator_t *evaluator);

/* A definition at integers, one for each parameter. False, with the place and cause, unless the
 * value is rational. */
bool evaluate_at_integers(fmpq_t result, const definition_t *definition, const slong *arguments,
                          fault_t *fault, evaluator_t *evaluator);

/* The same at `parameter_count` rationals. */
bool evaluate_at_rationals(fmpq_t result, const definition_t *definition, const fmpq *arguments,
                           fault_t *fault, evaluator_t *evaluator);

/* A definition at any values; value_set_definition makes the argument for a function parameter. */
void evaluate_call(value_t *result, const definition_t *definition, const value_t *arguments,
                   evaluator_t *evaluator);

/* A formula with values for its free variables. A condition is 1 or 0. */
void evaluate_expr(value_t *result, const expr_t *expr, int count,
                   const variable_t *const *variables, const value_t *values,
                   evaluator_t *evaluator);

/* Work is counted in steps of about one operation on small numbers, the same on every machine.
 * Each call above may take `steps` (at first EVALUATE_STEPS); beyond that its value is unknown. */
enum { EVALUATE_STEPS = 200000000 };
void evaluator_set_budget(evaluator_t *evaluator, slong steps);
slong evaluator_work(const evaluator_t *evaluator); /* in all, so far */

#endif
