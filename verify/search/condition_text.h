/* Side conditions and other findings of the core, as the text that a certificate keeps.
 *
 * A condition that holds only in one case says so. If it was met in several cases, or its case
 * takes more than 60 characters, it reads "where the proof needs this". In this text, an index
 * and a variable may share a name. */
#ifndef PADECERT_SEARCH_CONDITION_TEXT_H
#define PADECERT_SEARCH_CONDITION_TEXT_H

#include "prove/prove.h"

/* "<subject> <predicate>", with a long subject cut short. The subject may be NULL. */
const char *subject_with_predicate(const expr_t *subject, const char *predicate, arena_t *arena);

#define CASE_JOINT " where "
/* It stands for a case that is too long to print, and for several. */
#define CASE_UNSAID "the proof needs this"

/* The `bare` text of a side condition, followed by CASE_JOINT and the case in which it was met, if
 * there is one: "n - k is not 0 where k != n". A condition on the index of a sum is meant within
 * its range. `earlier` is what this returned for the same bare text before, or NULL; the result
 * covers both occasions. */
const char *condition_with_case(const char *bare, const char *earlier, const expr_t *subject,
                                const enclosure_t *enclosure, arena_t *arena);

#endif
