/* A run for other programs: summary.json and junit.xml.
 *
 * In JUnit, assumptions and definitions are skipped tests. */
#ifndef PADECERT_RESULTS_SUMMARY_H
#define PADECERT_RESULTS_SUMMARY_H

#include "base/json.h"
#include "results/overview.h"

/* The caller owns the reference. */
json_t *summary_new(const overview_t *overview);

void junit_print(text_t *text, const overview_t *overview);

#endif
