/* A Runge-Kutta method as it was read: a tableau, or just its stability function. */
#ifndef PADECERT_METHOD_SCHEME_SCHEME_H
#define PADECERT_METHOD_SCHEME_SCHEME_H

#include "algebraic/real_poly.h"
#include "base/list.h"

/* The longest numerals that went into a number. */
typedef struct {
    int digits, places;  /* of the decimals that look rounded */
    int fraction_digits; /* above and below the bar together, of the fractions that may be */
    bool has_decimals;
} numerals_t;

/* A number as written, and how far rounded decimals may have moved it. The error's exponent is
 * kept small, so it needs no clearing. */
typedef struct {
    const real_t *value;
    mag_struct error;
    numerals_t numerals;
} entry_t;

typedef struct {
    entry_t *terms;
    slong length;
} entry_poly_t;

typedef struct {
    const char *name;
    slong stages; /* 0 if there is no tableau */
    slong weight_rows;
    entry_t *a, *b;        /* by rows; further rows of b are embedded methods */
    bool has_nodes;        /* were given, and agree with a */
    entry_poly_t p, q;     /* if there is no tableau */
    slong rounded_digits;  /* of the longest decimal that looks rounded, or 0 */
    slong fraction_digits; /* likewise for fractions, above and below the bar together */
    bool has_decimals;
    bool has_short_fractions; /* only those may be rounded, to the six digits of `format rat` */
    names_t remarks;          /* sentences for the user; after a failure, lines of advice */
} scheme_t;

/* From LANGUAGE_MATLAB on, they are code. */
typedef enum {
    LANGUAGE_NONE,
    LANGUAGE_LATEX,
    LANGUAGE_DATA,
    LANGUAGE_MATLAB,
    LANGUAGE_PYTHON,
    LANGUAGE_JULIA,
    LANGUAGE_C
} language_t;

/* LANGUAGE_NONE if there is no such language. */
language_t language_named(const char *name);
language_t language_of_file(const char *path);
bool language_is_code(language_t language);
/* "MATLAB", for a message. */
const char *language_title(language_t language);

typedef struct {
    bool exact;           /* read decimals and long fractions literally */
    int tolerance_digits; /* 0 for the default */
    language_t language;  /* LANGUAGE_NONE leaves it to the file's suffix */
} method_options_t;
typedef method_options_t rounding_options_t; /* its name in the first release */

/* A rounded decimal is trusted to one unit in its last place, but to no more than this many digits:
 * published tables are often less accurate than they are long. */
slong rounding_trusted_digits(method_options_t options, slong longest_decimal);
/* The same for a fraction as short as `format rat` prints it. */
slong rounding_trusted_short_digits(method_options_t options);

/* `spec` is pade:M,N, taylor:P, a built-in name, a path or "-". */
bool scheme_load(scheme_t *scheme, const char *spec, method_options_t options, fault_t *fault,
                 real_field_t *field);

/* The same from text as text_decode_typed leaves it. */
bool scheme_read(scheme_t *scheme, const char *text, const char *name, method_options_t options,
                 fault_t *fault, real_field_t *field);

typedef struct {
    const char *name, *title, *text;
} builtin_scheme_t;

extern const builtin_scheme_t BUILTIN_SCHEMES[];
extern const int BUILTIN_SCHEME_COUNT;

/* P = det(I - zA + z 1 b^T) and Q = det(I - zA), or P and Q as given. */
void scheme_polynomials(real_poly_t *p, real_poly_t *q, const scheme_t *scheme,
                        real_field_t *field);

const real_t *entry_sum(const entry_t *entries, slong count, real_field_t *field);
bool entries_equal(const entry_t *x, const entry_t *y, slong count);
/* Within the rounding of the entries and of the total. */
bool entries_sum_to(const entry_t *entries, slong count, entry_t total, real_field_t *field);

#endif
