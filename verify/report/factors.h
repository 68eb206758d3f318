/* D, U, Upsilon and beta for one s, from the defs d, mu, gamma and beta of the claims. */
#ifndef PADECERT_REPORT_FACTORS_H
#define PADECERT_REPORT_FACTORS_H

#include "suite/fields.h"

enum { FACTOR_D, FACTOR_MU, FACTOR_GAMMA, FACTOR_BETA, FACTOR_COUNT };

extern const char *const FACTOR_NAMES[FACTOR_COUNT];

/* A new object of exact numbers as strings: `s`, the lists `d` and `beta`, and the matrices `U` and
 * `Upsilon`. Each factor comes from its own program. NULL if a def is absent or has no value. */
json_t *factors_compute(const program_t *const programs[FACTOR_COUNT], long s, int jobs,
                        fault_t *fault);

/* A new array of these for s = 1, 2, ..., from the defs in the certificates, with null where a def
 * has no value. Empty if they lack one of the defs, as those of part of the suite may. */
json_t *factors_for_small_s(const json_t *certificates);

void factors_print(text_t *text, const json_t *factors);
void factors_print_latex(text_t *text, const json_t *factors);

#endif
