/* Replays certificates from their own contents. Each field is derived again, or is named as not
 * repeated. Start at recheck_all. Each file uses only those below it.
 *
 *   recheck         the course of a recheck, and all that needs only the records: that they are of
 *                   one run, that their counts add up, and that their statuses follow
 *   replay          runs the claims of one certificate again, and compares the two certificates
 *   edition         what a certificate of an earlier edition may word otherwise, and how it is put
 *                   into this version's words
 *   recheck_state   the settings, and the lists of problems and of what was not repeated
 *
 * Below, `stored` is what a certificate says, and `fresh` is what the replay made. */
#ifndef PADECERT_RECHECK_RECHECK_H
#define PADECERT_RECHECK_RECHECK_H

#include "recheck/recheck_state.h"

enum { RECHECK_DEFAULT_S_MAX = 12 };

/* There must be at least one certificate. They replay if recheck->problems stays empty. */
void recheck_all(recheck_t *recheck, const certificates_t *certificates);

/* Replaces each certificate of an earlier edition by one that may be printed, as in `shown`. False,
 * with the first problem, if one does not replay. In a part of a suite, one whose premises are
 * absent cannot be replayed, and loses all that an edition excuses. */
bool recheck_renew(certificates_t *certificates, int jobs, fault_t *fault, arena_t *arena);

/* The two parts of recheck_all that need no prover, and are safe on any certificates that parse.
 * The first checks that they are the whole of one run. The second checks their counts, and that
 * their statuses follow from their evidence. */
void recheck_set(recheck_t *recheck, const certificates_t *certificates);
void recheck_records(recheck_t *recheck, const certificates_t *certificates);

#endif
