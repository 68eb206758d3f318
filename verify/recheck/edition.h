/* Certificates of an earlier edition. Their wording may differ from this version's, and so is never
 * printed; their values may not.
 *
 * - A counterexample must keep its point and both values, but its cause may differ.
 * - A recorded proof must replay. The account of it may differ, and this version may find a
 *   proof where there was none.
 * - A sweep must keep its ranges, counts, coverage and offset, as far as it is repeated and
 *   unless the claim fails. Its description may differ.
 * - Sample points may have another description and count, but no more cases than any edition
 *   tries.
 * - The ids in `cites` must be the same, while the texts of `latex` and `error` may differ.
 *
 * The hash is recomputed from the texts as they are stored. `tables` and `report` replay such a
 * certificate first. If it does not replay, they name the first problem, write nothing and exit
 * with 2. In a part of a suite, a certificate whose premises are absent cannot be replayed, and
 * is printed without its proofs, counterexamples and sample points. In every edition, the
 * results of the checks in C and of the sweeps beyond s = 12 are printed as they are recorded.
 *
 * Editions 1 to 3 each changed `proof`, `evidence`, `counterexample` and `error`. Edition 1
 * added `cites`, 2 and 3 changed `latex`, and 4 changed `proof`, `latex` and `evidence`. Before
 * edition 3, some pFq had another text, which --lemmas accepts unless the counterexample was due to
 * that spelling. Edition 0 could clip an exhaustive sweep, so it may count fewer cases, and one
 * that is too large to repeat whole is named as not repeated. tests/fixtures/editions/ keeps
 * certificates of each edition, which must go on passing. */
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
