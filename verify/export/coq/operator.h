/* Polynomials in tau L as vectors and inner products. Calls that have an operator are unfolded. */
#ifndef PADECERT_EXPORT_COQ_OPERATOR_H
#define PADECERT_EXPORT_COQ_OPERATOR_H

#include "export/coq/phrase.h"

/* A polynomial in one operator, applied to the vector. */
phrase_t coq_vector(coq_scope_t *scope, const expr_t *expr, phrase_t vector);

/* A polynomial in the scope's two operators, of which the first acts on `left` and the second on
 * `right`, as a sum of inner products and squared norms. Their vectors are added to the scope's
 * `vectors`, but for those under a sum, which get their `let` there. */
phrase_t coq_form(coq_scope_t *scope, const expr_t *expr, phrase_t left, phrase_t right);

#endif
