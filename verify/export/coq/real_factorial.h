/* Factorials of symbols and generic variables. Coq's library has no Gamma function, so a claim with
 * one is stated for each function that `extends_factorial`, in language.v. Gamma(x + 1) is such a
 * function, so the statement implies the claim. The converse holds under three conditions.
 *
 *   The claim is an equation. The recurrence says nothing about signs.
 *
 *   Each argument is an integer plus real variables times natural numbers. The values of Gamma at
 *   such sums, one for each choice of the multiples, are algebraically independent over the
 *   rational functions. So a true equation follows from the recurrence. With x + 1/2 or -x, it
 *   could need the formulas of duplication or reflection.
 *
 *   No divisor has such a factorial in a sum. Whether a divisor is 0 then does not depend on which
 *   function is taken. */
#ifndef PADECERT_EXPORT_COQ_REAL_FACTORIAL_H
#define PADECERT_EXPORT_COQ_REAL_FACTORIAL_H

#include "export/coq/phrase.h"

/* Whether the statement, which is about numbers, has such a factorial. Adds a refusal if a
 * condition fails, but leaves it to export/coq/quotients.h to show that the quotients in an
 * argument are exact. The variables must be bound, and the calls must go to their variants. */
bool coq_has_real_factorials(coq_scope_t *scope, const expr_t *statement);

#endif
