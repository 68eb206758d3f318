/* The energy that each step of an example loses, beside what the energy law predicts.
 *
 * The examples are named a, b and c after the panels of the paper's figure. The loss and the
 * prediction must agree to 30 digits, also in panel (c), where they fall to 3.8e-67. */
#ifndef PADECERT_LEMMAS_SECTION5_DISSIPATION_H
#define PADECERT_LEMMAS_SECTION5_DISSIPATION_H

#include "checks/source.h"

enum { DISSIPATION_DIGITS = 13, DISSIPATION_AGREED_DIGITS = 30 };

typedef struct {
    const fmpq *time;                 /* at the end of the step */
    const fmpq *numerical, *from_law; /* correctly rounded to DISSIPATION_DIGITS */
    bool agrees; /* they differ by less than 10^-DISSIPATION_AGREED_DIGITS of the first */
} loss_t;

typedef struct {
    slong steps;
    const loss_t *losses;
} dissipation_t;

/* Takes the steps of the example NAME, with s_NAME, tau_NAME and the law D_law. False on a fault,
 * as when no precision up to the limit decides. */
bool dissipation_compute(dissipation_t *dissipation, const char *name, source_t *source);

#endif
