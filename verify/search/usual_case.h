/* Which way an `if` goes for almost all values of the integers. */
#ifndef PADECERT_SEARCH_USUAL_CASE_H
#define PADECERT_SEARCH_USUAL_CASE_H

#include "field/field.h"

/* A formula that equals the `if` where some comparisons hold, which are joined to `assumed` by
 * `and`. NULL, with nothing assumed, if neither branch stands out. */
const expr_t *usual_case(const expr_t **assumed, const expr_t *choice, field_t *field);

#endif
