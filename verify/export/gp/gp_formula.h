/* Formulas in the language of PARI/GP. A def is f_NAME there, and a variable is v_NAME unless it is
 * a single letter that GP leaves free. */
#ifndef PADECERT_EXPORT_GP_GP_FORMULA_H
#define PADECERT_EXPORT_GP_GP_FORMULA_H

#include "base/text.h"
#include "formula/program.h"

/* The functions that the texts below call, which give them the meaning of the claims language. */
extern const char GP_ARITHMETIC[];

/* A value or a condition; no step of a proof. */
void gp_expr(text_t *text, const expr_t *expr);

/* "(s, i) -> ", which starts a closure. */
void gp_parameters(text_t *text, int count, const variable_t *const *variables);

void gp_definition(text_t *text, const definition_t *definition);

#endif
