/* The folders OUT/certs and OUT/results. The verdict is withdrawn before a run and written last, so
 * a run that stops early leaves none. */
#ifndef PADECERT_RESULTS_RESULTS_H
#define PADECERT_RESULTS_RESULTS_H

#include "results/overview.h"

/* Keeps other runs out of OUT until the arena is freed, and removes the files there that give a
 * verdict or a status. */
bool results_begin(const char *out, fault_t *fault, arena_t *arena);

/* The certificates of one run, from `folder` or, if that is NULL, from OUT/certs provided that the
 * last run there finished. Those of an earlier edition are replayed, and are put in this
 * version's words. It keeps other runs out of OUT/results until the arena is freed. */
const overview_t *results_reopen(const char *folder, const char *out, fault_t *fault,
                                 arena_t *arena);

/* Writes OUT/certs. For a whole suite, it also removes certificates of checkers that are gone. */
bool results_write_certificates(const certificates_t *certificates, const char *out, fault_t *fault,
                                arena_t *arena);

/* Tables and figures. */
bool results_write_tables(const overview_t *overview, const char *out, fault_t *fault);

/* Those, and then the verdict. On failure, no verdict is left. */
bool results_write(const overview_t *overview, const char *out, fault_t *fault);

#endif
