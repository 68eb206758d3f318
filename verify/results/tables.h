/* The LaTeX tables of a run, to paste into a paper.
 *
 * They fit a text width of 4.75 inches in 10-point type, and the sentence below a table can
 * serve as its caption. A long table is a run of short tabulars, so that it can break over
 * pages. */
#ifndef PADECERT_RESULTS_TABLES_H
#define PADECERT_RESULTS_TABLES_H

#include "results/overview.h"

/* Writes RESULTS/tables/. */
bool tables_write(const overview_t *overview, const char *results, fault_t *fault);

/* Within RESULTS, the main table with a column for Coq. */
#define TABLE_WITH_COQ "tables/theorems-coq.tex"

/* Writes that table, from an overview that has Coq's verdict. */
bool tables_write_with_coq(const overview_t *overview, const char *results, fault_t *fault);

/* Appends the table of the cases that were tested, result by result. */
void table_of_cases_print(text_t *text, const overview_t *overview);

#endif
