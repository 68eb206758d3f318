/* Whether conditions can hold together, by isl.
 *
 * Linear conditions on integers are decided exactly. Of any other comparison, only the sign of its
 * left minus its right side is known, as an unknown of its own. So "impossible" is always right,
 * and "possible" may be said of what real numbers cannot do. A condition of NULL always holds. */
#ifndef PADECERT_COMPARE_POSSIBLE_H
#define PADECERT_COMPARE_POSSIBLE_H

#include "compare/algebra/errand.h"

bool condition_is_possible(const expr_t *condition, errand_t *errand);
bool condition_implies(const expr_t *premise, const expr_t *conclusion, errand_t *errand);
bool conditions_agree(const expr_t *left, const expr_t *right, errand_t *errand);

#endif
