/* The notation of a def, which for the standard `abs` and `mod` is the sign that books use. */
#ifndef PADECERT_PRINT_NOTATION_H
#define PADECERT_PRINT_NOTATION_H

#include "formula/expr.h"

/* NULL if the def has none. That of a standard def is printed with it, so that the def is still
 * known when it is read back from a certificate, and a user's own `mod` keeps its name. */
const char *notation_of(const definition_t *definition);

/* Whether the node is a call that is set as |x|, or as a mod b. */
bool is_absolute_value(const expr_t *expr);
bool is_remainder(const expr_t *expr);

#endif
