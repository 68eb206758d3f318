/* The folders OUT/certs and OUT/results. The verdict is withdrawn before a run and written last, so
 * a run that stops early leaves none. */
#ifndef PADECERT_REPORT_RESULTS_H
#define PADECERT_REPORT_RESULTS_H

#include "report/overview.h"

/* Removes the files that give a verdict or a status, and makes sure that OUT can be written. */
bool results_withdraw(const char *out, fault_t *fault);

/* False if the last run in OUT did not finish, so that OUT/certs is of an earlier one or partial.
 */
bool results_are_current(const char *out, fault_t *fault);

/* Writes OUT/certs. For a whole suite, it also removes certificates of checkers that are gone. */
bool results_write_certificates(const json_t *certificates, const char *out, fault_t *fault);

/* Tables and figures. */
bool results_write_tables(const overview_t *overview, const char *out, fault_t *fault);

/* Those, and then the verdict. On failure, no verdict is left. */
bool results_write(const overview_t *overview, const char *out, fault_t *fault);

#endif
