/* What a run comes to, from its certificates alone: the dashboard, the summary and the tables.
 *
 * Start with overview.h, which gathers a run once. Everything else reads an overview.
 *
 *   overview             the graph, the counts and the dashboard's rows; it uses the next two
 *   theorems             which numbers name a result, their order, and what an erratum touches
 *   failures             the failures, in the order in which to read them
 *   outcomes             the claims as a reader counts them: one statement for each number
 *   conclusion           what a referee may conclude from the outcomes
 *
 * These word or typeset one thing, for the outputs below and for report/.
 *
 *   account, testing     a claim's status, and how far it was tested
 *   main_table           the cells of the table of results, and of the table of checkers
 *   statement, errata    a claim's formula, and an erratum, on a page
 *   reparse              a formula that a certificate holds only as text
 *
 * These are the outputs.
 *
 *   dashboard, dashboard_markdown   for a terminal, and dashboard.md
 *   summary                         summary.json and junit.xml
 *   tables, table_of_cases          the LaTeX tables
 *   extras                          what a program adds for a paper that it knows
 *   results                         writes all of them; this is its header
 *
 * "Prose" is text with mathematics between backticks; see print/shorthand.h.
 *
 * The functions below keep the folders OUT/certs and OUT/results. The verdict is withdrawn before a
 * run and written last, so a run that stops early leaves none. On failure each sets the fault and
 * returns false or NULL. After a run that stopped early, `tables` and `report` refuse the
 * certificates that are left in OUT/certs, unless --certs names them. */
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

/* Writes the tables and the data of the figures. */
bool results_write_tables(const overview_t *overview, const char *out, fault_t *fault);

/* Writes those, and then the verdict. On failure, no verdict is left. */
bool results_write(const overview_t *overview, const char *out, fault_t *fault);

#endif
