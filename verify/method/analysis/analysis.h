/* All that `padecert method` says about a scheme, and its three forms of output. */
#ifndef PADECERT_METHOD_ANALYSIS_ANALYSIS_H
#define PADECERT_METHOD_ANALYSIS_ANALYSIS_H

#include "energy/inertia.h"
#include "energy/stability.h"
#include "method/scheme/scheme.h"
#include "method/sharp/sharp_search.h"

typedef struct analysis {
    const scheme_t *scheme;
    energy_identity_t identity; /* of P and Q without a common factor, where Q(0) = 1 */
    real_poly_t common_factor;
    slong linear_order;
    elimination_t upsilon;
    stability_t stability;
    const step_bound_t *step_bound;   /* NULL unless the verdict is conditional */
    const sharp_bound_t *sharp_bound; /* also NULL where a remark says that none was found */
    const char *narrow_miss; /* the remark on an order condition that is narrowly missed, or NULL */
    bool is_rounded, knows_a_stability;
    const char *reason;
    names_t remarks;
    /* For each further row of weights; NULL where a remark says why not. Upsilon is not factored.
     */
    LIST(const struct analysis *) embedded;
} analysis_t;

bool analysis_run(analysis_t *analysis, const scheme_t *scheme, method_options_t options,
                  fault_t *fault, real_field_t *field);

/* "yes", or "no" or "undecided" with the cause. */
const char *analysis_a_stability(const analysis_t *analysis);
const char *analysis_l_stability(const analysis_t *analysis);

void analysis_print_text(text_t *text, const analysis_t *analysis, real_field_t *field);
void analysis_print_latex(text_t *text, const analysis_t *analysis, real_field_t *field);
void analysis_print_json(text_t *text, const analysis_t *analysis, real_field_t *field);

#endif
