/* The search for the sharp step bound. It is untrusted, and returns only what passed the check. */
#ifndef PADECERT_METHOD_SHARP_SHARP_SEARCH_H
#define PADECERT_METHOD_SHARP_SHARP_SEARCH_H

#include "energy/step_bound.h"
#include "method/sharp/sharp_bound.h"

/* The ends are decimals of at most this many digits. */
enum { SHARP_MOST_DIGITS = 4 };

/* Narrows what step_bound_find gave for the identity, so the ends are never worse than its own.
 * The field owns the result. NULL if the search fails or exhausts the field. */
const sharp_bound_t *sharp_bound_find(const energy_identity_t *identity, const step_bound_t *start,
                                      real_field_t *field);

#endif
