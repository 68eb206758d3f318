/* What must hold for a value to be defined, and for its Coq term to have that value. The latter
 * includes that each quotient in Z is exact; export/coq/quotients.h sees to it that this asks no
 * more than the claim does. */
#ifndef PADECERT_EXPORT_COQ_DEFINEDNESS_H
#define PADECERT_EXPORT_COQ_DEFINEDNESS_H

#include "export/coq/phrase.h"

/* Adds each condition that is not there yet. */
void coq_require_defined(names_t *conditions, coq_scope_t *scope, const expr_t *expr);

/* The conditions joined by "and"; "True" if there is none. */
phrase_t coq_conjunction(coq_scope_t *scope, const names_t *conditions);

#endif
