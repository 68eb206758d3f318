/* Formulas as text that parses back to the same tree, and as LaTeX. */
#ifndef PADECERT_FORMULA_PRINT_H
#define PADECERT_FORMULA_PRINT_H

#include "base/text.h"
#include "formula/program.h"

void print_expr(text_t *text, const expr_t *expr);
void print_definition(text_t *text, const definition_t *definition);
void print_claim(text_t *text, const claim_t *claim);

/* For math mode. */
void print_expr_latex(text_t *text, const expr_t *expr);

#endif
