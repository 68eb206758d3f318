/* Formulas as LaTeX or MathML.
 *
 * In a notation, each argument takes the place of its parameter. An argument that has no place
 * is left out if it is the variable or def of the parameter's own name, and otherwise follows
 * the symbol, as in mu_{i,j}[s -> s - 1]. Without a notation, Psi1 and x_1 get a subscript,
 * eta_s and mu_even get a superscript, and row_pair is upright. The standard gamma is set as a
 * capital Gamma. */
#ifndef PADECERT_PRINT_TYPESET_H
#define PADECERT_PRINT_TYPESET_H

#include "base/text.h"
#include "formula/program.h"

/* LaTeX is for inline math mode with amsmath and amssymb: inside $\displaystyle ...$ in a ragged
 * paragraph, a long formula breaks over lines. MathML is a whole <math> element, or a run of them
 * where a long formula may break. */
typedef enum { MARKUP_LATEX, MARKUP_MATHML } markup_t;

void typeset_expr(text_t *text, const expr_t *expr, markup_t markup);

/* Sets the def as f(x, y) = body, in the form that display_definition gives it. */
void typeset_definition(text_t *text, const definition_t *definition, markup_t markup);

/* Writes the sets of the claim's variables, then its conditions, or nothing if it has neither. */
void typeset_domain(text_t *text, const claim_t *claim, markup_t markup);

/* Whether a condition is set as one comparison or chain, such as 0 <= i < n. Unlike expr_is_chain,
 * this also holds of a copy in which the links no longer share their nodes. */
bool typeset_is_chain(const expr_t *expr);

#endif
