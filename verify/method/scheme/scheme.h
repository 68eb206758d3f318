/* A Runge-Kutta method as it was read: a tableau, or just its stability function P/Q. Each entry
 * has its exact value, and a bound on how far rounding may have moved it.
 *
 *   scheme.c     P and Q of a tableau, sums of entries, and how far rounded numbers are trusted
 *   builtin.c    the methods of --list, as texts that are read like a user's file
 *   language.c   the languages in which a method may be written
 *
 * load/load.h makes a scheme, and analysis/ uses it. Start at scheme_t below.
 * All numbers belong to one real field, and all else lives in that field's arena. */
#ifndef PADECERT_METHOD_SCHEME_SCHEME_H
#define PADECERT_METHOD_SCHEME_SCHEME_H

#include "algebraic/real_poly.h"
#include "base/list.h"

/* The lengths of the longest numerals that went into a number. */
typedef struct {
    int digits, places;  /* of the decimals that look rounded */
    int fraction_digits; /* above and below the bar together, of the fractions that may be */
    bool has_decimals;
} numerals_t;

/* A number as written, and how far rounding may have moved it. The error's exponent is kept small,
 * so it needs no clearing. */
typedef struct {
    const real_t *value;
    mag_struct error;
    numerals_t numerals;
} entry_t;

/* The coefficients of a polynomial from the constant term up, or any other row of entries. */
typedef struct {
    entry_t *terms;
    slong length;
} entry_poly_t;

typedef struct {
    const char *name;
    slong stages; /* 0 if there is no tableau */
    slong weight_rows;
    entry_t *a, *b;        /* by rows, and b follows a; further rows of b are embedded methods */
    bool has_nodes;        /* the nodes c were given, and agree with a */
    entry_poly_t p, q;     /* if there is no tableau */
    slong rounded_digits;  /* of the longest decimal that looks rounded, or 0 */
    slong fraction_digits; /* likewise for fractions, above and below the bar together */
    bool has_decimals;
    bool has_short_fractions; /* only those may be rounded, to the six digits of `format rat` */
    names_t remarks;          /* sentences for the user; after a failure, lines of advice */
} scheme_t;

/* The languages from LANGUAGE_MATLAB on are code. LANGUAGE_DATA is JSON or YAML. */
typedef enum {
    LANGUAGE_NONE,
    LANGUAGE_LATEX,
    LANGUAGE_DATA,
    LANGUAGE_MATLAB,
    LANGUAGE_PYTHON,
    LANGUAGE_JULIA,
    LANGUAGE_C
} language_t;

/* These two ignore case, and return LANGUAGE_NONE for a name or suffix that they do not know. */
language_t language_named(const char *name);
language_t language_of_file(const char *path);
bool language_is_code(language_t language);
/* The language's name as a message spells it, such as "MATLAB". */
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
/* The digits to which a fraction is trusted that is as short as MATLAB's `format rat` prints it. */
slong rounding_trusted_short_digits(method_options_t options);

typedef struct {
    const char *name, *title, *text;
} builtin_scheme_t;

extern const builtin_scheme_t BUILTIN_SCHEMES[];
extern const int BUILTIN_SCHEME_COUNT;

/* Sets P = det(I - zA + z 1 b^T) and Q = det(I - zA) for the first row of weights, or P and Q as
 * they were given. A common factor is not cancelled. */
void scheme_polynomials(real_poly_t *p, real_poly_t *q, const scheme_t *scheme,
                        real_field_t *field);

const real_t *entry_sum(const entry_t *entries, slong count, real_field_t *field);
/* Compares the values exactly, and ignores their errors. */
bool entries_equal(const entry_t *x, const entry_t *y, slong count);
/* Whether the sum is the total, within the errors of the entries and of the total. */
bool entries_sum_to(const entry_t *entries, slong count, entry_t total, real_field_t *field);

#endif
