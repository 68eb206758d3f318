/* The paper's table of errors and orders, recomputed and set beside what is printed.
 *
 * A difference counts as round-off if a relative error of step_roundoff in each step covers it,
 * to first order. A larger difference refutes the claim, and so does a number of round-off
 * differences other than roundoff_figures. The one such figure is 9e-17 beyond what rounds to
 * the printed one. */
#ifndef PADECERT_LEMMAS_SECTION5_CONVERGENCE_H
#define PADECERT_LEMMAS_SECTION5_CONVERGENCE_H

#include "checks/source.h"

typedef enum {
    FIGURE_AGREES,   /* the true value, correctly rounded */
    FIGURE_ROUNDOFF, /* not so, but step_roundoff explains it */
    FIGURE_WRONG,
} agreement_t;

typedef struct {
    slong s;
    const fmpq *tau;
    const char *quantity;
    /* Decimals: as printed, the true value rounded likewise, and with three more digits. */
    const char *printed, *rounded, *precise;
    agreement_t agreement;
} table_figure_t;

typedef struct {
    int count;
    table_figure_t *figures;
} convergence_t;

/* Computes the table for the example NAME. False on a fault, as when no precision up to the limit
 * decides. */
bool convergence_compute(convergence_t *table, const char *name, source_t *source);

#endif
