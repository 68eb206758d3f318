/* Values and conditions of the claims language as Coq terms. Where coq/defined.h says that a value
 * is defined, the term has that value. */
#ifndef PADECERT_COQ_VALUE_H
#define PADECERT_COQ_VALUE_H

#include "coq/phrase.h"

phrase_t coq_real(scope_t *scope, const expr_t *expr);
/* For the left of a comparison, where nothing else tells Coq that a lone integer is a real. */
phrase_t coq_real_alone(scope_t *scope, const expr_t *expr);
phrase_t coq_integer(scope_t *scope, const expr_t *expr);

/* As a proposition, or as a boolean; both are to be read in Z. Refused unless always defined. */
phrase_t coq_condition(scope_t *scope, const expr_t *expr, bool boolean);

typedef phrase_t (*coq_printer_t)(scope_t *scope, const expr_t *expr, const void *context);

/* An `if`, and "HEAD first last (fun k => term)", with that printer for the branches or the term.
 */
phrase_t coq_choice(scope_t *scope, const expr_t *expr, coq_printer_t print, const void *context);
phrase_t coq_range(scope_t *scope, const char *head, const expr_t *expr, coq_printer_t print,
                   const void *context);

/* The function of a call or an application at its arguments, or its predicate at them. The text of
 * the latter is NULL if the function is total. */
phrase_t coq_call(scope_t *scope, const expr_t *expr, bool predicate);

/* The def of a call, or of a function that is passed; NULL, with a refusal, if it is left out. */
const coq_definition_t *coq_callee(scope_t *scope, const expr_t *expr);

/* Whether it is a number 0, 1, 2, ... that is small enough for Coq's nat. */
bool is_small_natural(const expr_t *expr);

#endif
