/* Tables and plots of the data that the numeric checks leave in certificates. */
#ifndef PADECERT_REPORT_FIGURES_H
#define PADECERT_REPORT_FIGURES_H

#include "report/document.h"

enum { PANELS = 3, ZERO_FAMILIES = 2 };

/* Arrays of rows, borrowed from the certificates; NULL where the run has none. */
typedef struct {
    const json_t *errors;
    const json_t *steps[PANELS];
    const json_t *bounds[ZERO_FAMILIES], *zeros[ZERO_FAMILIES];
} figures_t;

/* False if some data has the wrong shape, or text where a plot needs a number. */
bool figures_read(figures_t *figures, const json_t *certificates, fault_t *fault);

/* A tikzpicture that needs only pgfplots. These four add nothing if there is no data. */
void figures_plot_dissipation(text_t *text, const figures_t *figures);
void figures_plot_zeros(text_t *text, const figures_t *figures);
void figures_error_table(document_t *document, const figures_t *figures);
void figures_bound_table(document_t *document, const figures_t *figures);

/* Writes RESULTS/figures/ and two files of RESULTS/tables/, and removes those with no data. */
bool figures_write(const json_t *certificates, const char *results, fault_t *fault);

#endif
