/* Numbers and formulas for people, in plain text or LaTeX. The strings live in the field's arena.
 */
#ifndef PADECERT_METHOD_ANALYSIS_NUMBER_FORMAT_H
#define PADECERT_METHOD_ANALYSIS_NUMBER_FORMAT_H

#include "method/analysis/analysis.h"

typedef struct {
    bool shortens; /* long numbers that come from rounded input are shown to ten digits */
    notation_t notation;
    real_field_t *field;
} number_format_t;

#define DISPLAY_SHORTENING_NOTE "Long numbers are shown to ten digits; --json gives them exactly."

const char *display_number(const real_t *x, const number_format_t *display);
const char *display_polynomial(real_poly_t f, const char *variable, const number_format_t *display);

/* The cells of the tableau by rows, with the node (or "") first. Decimals stay decimals. */
const char **display_tableau(const scheme_t *scheme, const number_format_t *display);

/* The terms of ||u^(n+1)||^2 - ||u^n||^2, each with its sign, and then NULL. With the factors of
 * Upsilon they use the vectors u^(k), and otherwise the last is a sum over Upsilon. */
const char **display_energy_terms(const analysis_t *analysis, const number_format_t *display);

/* The polynomial that takes w to u^(k). */
const char *display_row(const analysis_t *analysis, slong k, const number_format_t *display);

/* The step of a bound, which has few digits, as a decimal. */
const char *display_step(const real_t *step, const number_format_t *display);

/* The terms (beta_j + 2 delta_j lambda) lambda^(2j) of the step bound, and then NULL. */
const char **display_bound_terms(const analysis_t *analysis, const number_format_t *display);

/* The clause "no step up to ... gains energy, and one of size ... does". */
const char *display_sharp_bound(const sharp_bound_t *bound, const number_format_t *display);

/* A few sentences in plain text on a further row of weights. */
const char *display_embedded(const analysis_t *analysis, int row, real_field_t *field);

#endif
