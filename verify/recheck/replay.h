/* The part of a recheck that parses, proves and evaluates again. It makes the certificate afresh,
 * puts into it just what it cannot repeat, and compares the two whole. */
#ifndef PADECERT_RECHECK_REPLAY_H
#define PADECERT_RECHECK_REPLAY_H

#include "recheck/recheck_state.h"

/* `certificates` supply the claims that this one rests on. It is added to recheck->shown, unless
 * its claims cannot be run at all. */
void recheck_replay(recheck_t *recheck, const certificate_t *certificate,
                    const certificates_t *certificates);

#endif
