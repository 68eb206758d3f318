/* The standard `abs` and `mod` are set with the signs that books use. They are known by their
 * notation, which a certificate keeps, so a user's own `mod` is still set by its name. */
#ifndef PADECERT_PRINT_STANDARD_SIGNS_H
#define PADECERT_PRINT_STANDARD_SIGNS_H

#include "formula/expr.h"

/* Whether the node is a call that is set as |x|, or as a mod b. */
bool is_absolute_value(const expr_t *expr);
bool is_remainder(const expr_t *expr);

#endif
