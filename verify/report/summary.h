/* A run for other programs: summary.json and junit.xml. */
#ifndef PADECERT_REPORT_SUMMARY_H
#define PADECERT_REPORT_SUMMARY_H

#include "base/json.h"
#include "report/overview.h"

/* A new value. */
json_t *summary_new(const overview_t *overview);

void junit_print(text_t *text, const overview_t *overview);

#endif
