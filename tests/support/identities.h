/* Random claims: true laws at random arguments, most of them then slightly damaged. */
#ifndef PADECERT_TESTS_IDENTITIES_H
#define PADECERT_TESTS_IDENTITIES_H

#include <stdbool.h>
#include <stdint.h>

#include "base/text.h"

/* True lemmas that the claims may cite. */
extern const char IDENTITY_LEMMAS[];

/* Appends claim "c", which depends on the seed alone. Returns whether it is true by construction;
 * a damaged one may still be true. */
bool identity_generate(text_t *text, uint64_t seed);

#endif
