/* Certificates of an earlier edition. Their wording may differ from this version's, and so is never
 * printed; their values may not. */
#ifndef PADECERT_RECHECK_EDITION_H
#define PADECERT_RECHECK_EDITION_H

#include "recheck/recheck_state.h"

/* As recheck_agree, but a field whose wording the certificate's edition excuses goes to
 * recheck->reworded if it differs. Takes both references. */
void edition_compare(recheck_t *recheck, const certificate_t *certificate, const char *id,
                     struct json_t *stored, struct json_t *expected, const char *source);

/* Names the fields of recheck->reworded as not repeated, in one sentence for each key. */
void edition_name_reworded(recheck_t *recheck);

/* Adds a problem for each value that differs within the fields that an edition excuses. `fresh` is
 * the record as the replay made it. */
void edition_compare_values(recheck_t *recheck, const certificate_t *certificate,
                            const record_t *stored, const record_t *fresh);

/* A new record with the outcome that is stored, in the words and counts of the replay. If there was
 * no replay, `fresh` is NULL, and those are left out. Its standing is still the stored one. */
record_t *edition_renew_record(const record_t *stored, const record_t *fresh, arena_t *arena);

#endif
