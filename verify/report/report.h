/* The report for a referee, and its figures, from certificates alone. The report needs pdflatex and
 * dot, and a figure pgfplots and pdftocairo; a fault names the package that is missing. */
#ifndef PADECERT_REPORT_REPORT_H
#define PADECERT_REPORT_REPORT_H

#include "paper/paper_source.h"
#include "results/overview.h"

/* Writes RESULTS/report.pdf and RESULTS/report.html, once both have been made. */
bool report_write(const overview_t *overview, const char *results, fault_t *fault);

/* The same, with a section beside the paper unless that is NULL. */
bool report_write_beside(const overview_t *overview, const paper_source_t *paper,
                         const char *results, fault_t *fault);

/* Writes RESULTS/figures/NAME.svg for each figure that has data; a fault if none has. */
bool report_write_figures(const overview_t *overview, const char *results, fault_t *fault);

#endif
