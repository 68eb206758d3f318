/* Numbers and polynomials for people, in plain text or LaTeX. Strings live in the field's arena. */
#ifndef PADECERT_METHOD_ANALYSIS_NUMBER_FORMAT_H
#define PADECERT_METHOD_ANALYSIS_NUMBER_FORMAT_H

#include "method/scheme/scheme.h"

typedef struct {
    bool shortens; /* long numbers that come from rounded input are shown to ten digits */
    notation_t notation;
    real_field_t *field;
} number_format_t;

#define FORMAT_SHORTENING_NOTE "Long numbers are shown to ten digits; --json gives them exactly."

const char *format_real(const real_t *x, const number_format_t *format);

/* Rounds x to so many significant digits, whether or not the format shortens. */
const char *format_decimal(const real_t *x, int digits, const number_format_t *format);

/* The power 0 is "", and the power 1 is the base alone. */
const char *format_power(const char *base, slong exponent, const number_format_t *format);

/* A later term of a sum: " + x what", or " - |x| what" if x is negative. */
const char *format_term(const real_t *x, const char *what, const number_format_t *format);

const char *format_polynomial(real_poly_t f, const char *variable, const number_format_t *format);

/* The cells of the tableau by rows, with the node (or "") first. Decimals stay decimals. */
const char **format_tableau(const scheme_t *scheme, const number_format_t *format);

#endif
