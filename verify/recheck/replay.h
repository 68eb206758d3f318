/* The part of a recheck that parses, proves and evaluates again. It makes the certificate afresh,
 * puts into it just what it cannot repeat, and compares the two whole.
 *
 * Each text must be exactly the one statement that its record names. The replay derives again
 * the stated fields, the LaTeX, the hashes and the premises; each proof, from `found` and with
 * no search; each counterexample, the small points and the symbolic checks; and the sweeps up to
 * --s-max, with their coverage, offset and cases_by_s.
 *
 * It does not repeat the sweeps beyond --s-max, the checks in C, a sweep's method if that is not
 * the default one, or the searches that gave no proof. It takes the labels and the settings of
 * the checks in C as given. */
#ifndef PADECERT_RECHECK_REPLAY_H
#define PADECERT_RECHECK_REPLAY_H

#include "recheck/recheck_state.h"

/* `certificates` supply the claims that this one rests on. It is added to recheck->shown, unless
 * its claims cannot be run at all. */
void recheck_replay(recheck_t *recheck, const certificate_t *certificate,
                    const certificates_t *certificates);

#endif
