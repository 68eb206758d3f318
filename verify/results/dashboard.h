/* The dashboard, for a terminal and as Markdown.
 *
 * Under a title that lists results by number, as "Lemmas 1, 2: sums" does, a row has the status
 * of those results. If other claims of its checker fail otherwise or are only checked, they get
 * a row beneath. Under any other title, such as "Lemmas 1 to 3", it has the weakest status of
 * the checker's claims. The column `proved` counts only claims that assert something, and
 * `tested` describes the row's largest sweep. Millions of implied cases are rounded down. A
 * highlighted group also names the checks in C that its parts passed.
 *
 * A run that passes names the claims that are only checked, and its PASS is then not green.
 * Failures that rest on no other come first, and a line names the defs that they share. To fit a
 * screen of 80 by 24, the checkers beyond the paper share one line if all their claims are
 * proved and their names fit. The Markdown always gives each a row, and has all counts whole. */
#ifndef PADECERT_RESULTS_DASHBOARD_H
#define PADECERT_RESULTS_DASHBOARD_H

#include "results/overview.h"

/* True only on a terminal, and not under NO_COLOR or TERM=dumb. */
bool colour_wanted(FILE *stream);

/* Adds the words, safe for a terminal, in the colour of the status if `colour` is set. */
void text_add_coloured(text_t *text, const char *words, status_t status, bool colour);

/* These append to the text. */
void dashboard_print(text_t *text, const overview_t *overview, bool colour);
void dashboard_print_markdown(text_t *text, const overview_t *overview);

#endif
