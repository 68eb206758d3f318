/* All that `padecert method` says about a scheme, and its three forms of output. Each file uses
 * only files that are listed before it. Start with analysis_run, at the end of analysis.c.
 *
 *   number_format         numbers, polynomials and a tableau's cells, in plain text or LaTeX
 *   uncertainty           what rounded entries leave open; makes exact what holds within it
 *   uncertainty_confirm   whether a verdict holds for every method that the rounding allows
 *   analysis              from a scheme to P and Q, and on to the verdict, step bounds and remarks
 *
 * The others print the result. Plain text and LaTeX share one walk through it.
 *
 *   layout_text           sentences, vectors and matrices for a terminal
 *   layout_latex          the same for a document that loads amsmath
 *   printout              the walk, with the wording of the two notations side by side
 *   print_json            the exact numbers and the certificates, for programs
 *
 * An analysis lives in the number field and its arena, and points to its scheme. */
#ifndef PADECERT_METHOD_ANALYSIS_ANALYSIS_H
#define PADECERT_METHOD_ANALYSIS_ANALYSIS_H

#include "energy/inertia.h"
#include "energy/stability.h"
#include "method/scheme/scheme.h"
#include "method/sharp/sharp_search.h"

typedef struct analysis {
    const scheme_t *scheme;
    energy_identity_t identity; /* of P and Q without a common factor, where Q(0) = 1 */
    real_poly_t common_factor;  /* 0 if none was cancelled */
    slong linear_order;         /* -1 if R(0) is not 1 */
    elimination_t upsilon;
    stability_t stability;
    const step_bound_t *step_bound;   /* NULL unless the verdict is conditional */
    const sharp_bound_t *sharp_bound; /* also NULL where a remark says that none was found */
    const char *narrow_miss; /* the remark on an order condition that is narrowly missed, or NULL */
    bool is_rounded;         /* the entries were taken as rounded */
    bool knows_a_stability;  /* false where it hangs on the rounding */
    const char *reason;      /* for the verdict */
    names_t remarks;
    /* There is one for each further row of weights, or NULL where a remark says why not. Their
     * `upsilon` is not filled in. */
    LIST(const struct analysis *) embedded;
} analysis_t;

/* False, with the cause in the fault, if Q is 0, R has a pole at 0, or the work is past the limit.
 * It sets the field's budget as it goes, and lifts it on success. */
bool analysis_run(analysis_t *analysis, const scheme_t *scheme, method_options_t options,
                  fault_t *fault, real_field_t *field);

/* These give "yes", or else "no" or "undecided" with the cause. */
const char *analysis_a_stability(const analysis_t *analysis);
const char *analysis_l_stability(const analysis_t *analysis);

/* These add to the text. The field is the one that the analysis ran in. */
void analysis_print_text(text_t *text, const analysis_t *analysis, real_field_t *field);
void analysis_print_latex(text_t *text, const analysis_t *analysis, real_field_t *field);
void analysis_print_json(text_t *text, const analysis_t *analysis, real_field_t *field);

#endif
