/* A paper often gives a sequence otherwise than its def must: with the recurrence not solved for
 * its last term, or with later first values. Neither is the def, and neither is a difference. */
#ifndef PADECERT_COMPARE_RECURRENCE_DOUBT_H
#define PADECERT_COMPARE_RECURRENCE_DOUBT_H

#include "compare/match/our_formula.h"

/* Why the link may be right although it is no case of the recursive def; NULL if nothing says so.
 */
const char *recurrence_doubt(const definition_t *definition, const printed_link_t *link,
                             errand_t *errand);

#endif
