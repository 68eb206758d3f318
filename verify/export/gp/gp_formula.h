/* Formulas in the language of PARI/GP. A def is f_NAME there, and a variable is v_NAME unless it is
 * a single letter that GP leaves free. */
#ifndef PADECERT_EXPORT_GP_GP_FORMULA_H
#define PADECERT_EXPORT_GP_GP_FORMULA_H

#include "base/text.h"
#include "formula/program.h"

/* The functions that the texts below call, which give them the meaning of the claims language. */
extern const char GP_ARITHMETIC[];

/* Those for `diff` and for recursive defs. A script calls forget() when a def or a function
 * variable gets another meaning. */
extern const char GP_CALCULUS[];

/* Appends a value or a condition. A step of a proof has no form in GP. */
void gp_expr(text_t *text, const expr_t *expr);

/* Appends "(s, i) -> ", which starts a closure. */
void gp_parameters(text_t *text, int count, const variable_t *const *variables);

/* Appends a line that binds f_NAME to a closure. */
void gp_definition(text_t *text, const definition_t *definition);

/* How GP spells an infix operator. */
const char *gp_operator(expr_kind_t kind);

#endif
