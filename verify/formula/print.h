/* Formulas as text that parses back to the same tree, and typeset as LaTeX or MathML. */
#ifndef PADECERT_FORMULA_PRINT_H
#define PADECERT_FORMULA_PRINT_H

#include "base/text.h"
#include "formula/program.h"

/* One line, without a line end. */
void print_expr(text_t *text, const expr_t *expr);

/* Conditions as a `where` lists them. */
void print_domain(text_t *text, const expr_t *domain);

/* Whole statements, each line ended: one line for a def, and one for each clause of a claim. */
void print_definition(text_t *text, const definition_t *definition);
void print_claim(text_t *text, const claim_t *claim);

/* All the defs, then all the claims. */
void print_program(text_t *text, const program_t *program);

/* LaTeX is for inline math mode with amsmath and amssymb: inside $\displaystyle ...$ in a ragged
 * paragraph, a long formula breaks over lines. MathML is a whole <math> element, or a run of them
 * where a long formula may break. */
typedef enum { MARKUP_LATEX, MARKUP_MATHML } markup_t;

void typeset_expr(text_t *text, const expr_t *expr, markup_t markup);

/* f(x, y) = body. */
void typeset_definition(text_t *text, const definition_t *definition, markup_t markup);

/* The sets of the claim's variables, then its conditions. Nothing if it has neither. */
void typeset_domain(text_t *text, const claim_t *claim, markup_t markup);

void print_expr_latex(text_t *text, const expr_t *expr);
void print_expr_mathml(text_t *text, const expr_t *expr);

#endif
