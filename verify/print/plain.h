/* Formulas as text that parses back to the same tree. */
#ifndef PADECERT_PRINT_PLAIN_H
#define PADECERT_PRINT_PLAIN_H

#include "base/text.h"
#include "formula/program.h"

/* Writes one line, without a line end. */
void print_expr(text_t *text, const expr_t *expr);

/* Writes the conditions as a `where` lists them. */
void print_domain(text_t *text, const expr_t *domain);

/* Writes the `by` clause of a plan that has one. */
void print_method(text_t *text, const plan_t *plan);

/* These write whole lines: one for a def, and one for each clause of a claim. */
void print_definition(text_t *text, const definition_t *definition);
void print_claim(text_t *text, const claim_t *claim);

/* Writes all the defs, then all the claims. */
void print_program(text_t *text, const program_t *program);

#endif
