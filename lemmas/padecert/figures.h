/* Tables and plots of the data that the numeric checks leave in certificates. */
#ifndef PADECERT_LEMMAS_PADECERT_FIGURES_H
#define PADECERT_LEMMAS_PADECERT_FIGURES_H

#include "certificate/graph.h"
#include "document/document.h"

enum { PANELS = 3, ZERO_FAMILIES = 2 };

/* Each is empty where the run has none. */
typedef struct {
    rows_t errors, steps[PANELS], bounds[ZERO_FAMILIES], zeros[ZERO_FAMILIES];
} figures_t;

/* False if some data has the wrong shape, or text where a plot needs a number. */
bool figures_read(figures_t *figures, const graph_t *graph, fault_t *fault);

/* A tikzpicture that needs only pgfplots. These four add nothing if there is no data. */
void figures_plot_dissipation(text_t *text, const figures_t *figures);
void figures_plot_zeros(text_t *text, const figures_t *figures);
void figures_error_table(document_t *document, const figures_t *figures);
void figures_bound_table(document_t *document, const figures_t *figures);

/* Clears the text. An empty one removes the file of an earlier run. */
bool write_or_remove(const char *path, text_t *text, fault_t *fault);

/* Writes RESULTS/figures/ and two files of RESULTS/tables/, and removes those with no data. */
bool figures_write(const graph_t *graph, const char *results, fault_t *fault);

#endif
