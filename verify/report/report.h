/* The report for a referee, and its figures, from certificates alone. Both need pdflatex with
 * pgfplots and pdftocairo, and the report needs dot; a fault names the package that is missing. */
#ifndef PADECERT_REPORT_REPORT_H
#define PADECERT_REPORT_REPORT_H

#include "base/error.h"
#include "suite/fields.h"

/* Writes RESULTS/report.pdf and RESULTS/report.html, once both have been made. */
bool report_write(json_t *certificates, const char *results, fault_t *fault);

/* Writes RESULTS/figures/NAME.svg for each figure that has data; a fault if none has. */
bool report_write_figures(const json_t *certificates, const char *results, fault_t *fault);

#endif
