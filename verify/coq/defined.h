/* What must hold for a value to be defined, and for its Coq term to have that value. It asks more
 * than the claims language does: a factorial, an exponent and a quotient in them are integers. */
#ifndef PADECERT_COQ_DEFINED_H
#define PADECERT_COQ_DEFINED_H

#include "coq/phrase.h"

/* Adds each condition that is not there yet. */
void coq_require_defined(names_t *conditions, scope_t *scope, const expr_t *expr);

/* "True" if there is none. */
phrase_t coq_conjunction(scope_t *scope, const names_t *conditions);

#endif
