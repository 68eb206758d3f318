/* The dashboard, for a terminal and as Markdown. */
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
