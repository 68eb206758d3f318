/* Values and conditions of the claims language as Coq terms. Where export/coq/definedness.h says
 * that a value is defined, the term has that value. */
#ifndef PADECERT_EXPORT_COQ_COQ_TERM_H
#define PADECERT_EXPORT_COQ_COQ_TERM_H

#include "export/coq/phrase.h"

phrase_t coq_real(coq_scope_t *scope, const expr_t *expr);
/* For the left of a comparison, where nothing else tells Coq that a lone integer is a real. */
phrase_t coq_real_alone(coq_scope_t *scope, const expr_t *expr);
phrase_t coq_integer(coq_scope_t *scope, const expr_t *expr);

/* As a proposition, or as a boolean; both are to be read in Z. Refused unless always defined. */
phrase_t coq_condition(coq_scope_t *scope, const expr_t *expr, bool boolean);

typedef phrase_t (*coq_printer_t)(coq_scope_t *scope, const expr_t *expr, const void *context);

/* An `if`, with that printer for its branches. */
phrase_t coq_choice(coq_scope_t *scope, const expr_t *expr, coq_printer_t print,
                    const void *context);

/* A sum or product as "HEAD first last (fun k => term)", with that printer for its term. */
phrase_t coq_range(coq_scope_t *scope, const char *head, const expr_t *expr, coq_printer_t print,
                   const void *context);

/* The function of a call or an application at its arguments, or its predicate at them. The text of
 * the latter is NULL if the function is total. */
phrase_t coq_call(coq_scope_t *scope, const expr_t *expr, bool predicate);

/* The def of a call, or of a function that is passed; NULL, with a refusal, if it is left out. */
const coq_definition_t *coq_callee(coq_scope_t *scope, const expr_t *expr);

/* Whether it is a factorial whose argument has a real variable. */
bool is_real_factorial(const expr_t *expr);

/* Whether it is floor or ceil. */
bool is_rounding(expr_kind_t kind);

/* Whether it is a number 0, 1, 2, ... that is small enough for Coq's nat. */
bool is_small_natural(const expr_t *expr);

#endif
