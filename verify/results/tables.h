/* The LaTeX tables of a run. They need booktabs, amsmath and amssymb, and break over pages. */
#ifndef PADECERT_RESULTS_TABLES_H
#define PADECERT_RESULTS_TABLES_H

#include "results/overview.h"

/* The first line of each. */
extern const char TABLE_PREAMBLE[];

/* Writes RESULTS/tables/. */
bool tables_write(const overview_t *overview, const char *results, fault_t *fault);

#endif
