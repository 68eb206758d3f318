/* Side conditions and other findings of the core, as the text that a certificate keeps. */
#ifndef PADECERT_SEARCH_CONDITION_TEXT_H
#define PADECERT_SEARCH_CONDITION_TEXT_H

#include "prove/prove.h"

/* "<subject> <predicate>", with a long subject cut short. The subject may be NULL. */
const char *subject_with_predicate(const expr_t *subject, const char *predicate, arena_t *arena);

#define CASE_JOINT " where "
#define CASE_TOO_LONG "the proof uses it"

/* The same, followed by CASE_JOINT and the case in which it holds, if it was met within one: as in
 * "n - k is not 0 where k != n". A condition on the index of a sum is meant within its range. */
const char *condition_in_its_case(const expr_t *subject, const char *holds,
                                  const enclosure_t *enclosure, arena_t *arena);

#endif
