/* Tables and plots of the data that the numeric checks leave in certificates. */
#ifndef PADECERT_LEMMAS_PADECERT_FIGURES_H
#define PADECERT_LEMMAS_PADECERT_FIGURES_H

#include "certificate/graph.h"
#include "document/document.h"

enum { PANELS = 3, ZERO_FAMILIES = 2 };

/* The rows live in the graph's arena. A table is empty if the run has no data for it. */
typedef struct {
    rows_t errors, steps[PANELS], bounds[ZERO_FAMILIES], zeros[ZERO_FAMILIES];
} figures_t;

/* False if some data has the wrong shape, or text where a plot needs a number. */
bool figures_read(figures_t *figures, const graph_t *graph, fault_t *fault);

/* These four add nothing if there is no data. A plot is a tikzpicture that needs only pgfplots. */
void figures_plot_dissipation(text_t *text, const figures_t *figures);
void figures_plot_zeros(text_t *text, const figures_t *figures);
void figures_error_table(document_t *document, const figures_t *figures);
void figures_bound_table(document_t *document, const figures_t *figures);

/* Writes the text and clears it. An empty one removes the file of an earlier run instead. */
bool write_or_remove(const char *path, text_t *text, fault_t *fault);

/* Writes RESULTS/figures/ and two files of RESULTS/tables/, and removes those with no data. */
bool figures_write(const graph_t *graph, const char *results, fault_t *fault);

#endif
