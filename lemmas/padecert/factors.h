/* D, U, Upsilon and beta for one s, from the defs d, mu, gamma and beta of the claims. */
#ifndef PADECERT_LEMMAS_PADECERT_FACTORS_H
#define PADECERT_LEMMAS_PADECERT_FACTORS_H

#include "certificate/record.h"
#include "document/document.h"

enum { FACTOR_D, FACTOR_MU, FACTOR_GAMMA, FACTOR_BETA, FACTOR_COUNT };

/* Exact numbers, as strings in an arena. `d` is the diagonal of D, `mu` is U, and `gamma` is
 * Upsilon. The matrices are s by s, and `beta` has s + 1 entries. */
typedef struct {
    long s;
    names_t d, beta;
    rows_t mu, gamma;
} factors_t;

typedef LIST(const factors_t *) factors_list_t;

/* Each factor comes from its own program. Returns NULL, with the cause, if a def is absent or
 * has no value. */
const factors_t *factors_compute(const program_t *const programs[FACTOR_COUNT], long s, int jobs,
                                 fault_t *fault, arena_t *arena);

/* The factors for s = 1, 2, ..., from the defs in the certificates, with NULL where a def has no
 * value. Empty if they lack one of the defs, as those of part of the suite may. */
factors_list_t factors_for_small_s(const certificates_t *certificates, arena_t *arena);

void factors_print(text_t *text, const factors_t *factors);
void factors_print_json(text_t *text, const factors_t *factors);
void factors_print_latex(text_t *text, const factors_t *factors);

#endif
