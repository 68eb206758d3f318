/* Formulas that a certificate holds only as text: values, and the subjects of side conditions. */
#ifndef PADECERT_RESULTS_REPARSE_H
#define PADECERT_RESULTS_REPARSE_H

#include "formula/expr.h"

/* Each name that is not built in becomes a variable or a function variable. NULL if the text is
 * then not one value. The arena owns the result. */
const expr_t *reparse(const char *text, arena_t *arena);

#endif
