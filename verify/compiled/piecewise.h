/* The branches of one formula, traced as the sweep first meets them and shared by all threads. */
#ifndef PADECERT_COMPILED_PIECEWISE_H
#define PADECERT_COMPILED_PIECEWISE_H

#include "compiled/branch.h"

typedef struct piecewise piecewise_t;

/* It borrows the formula. It and its branches last as long as the arena. */
piecewise_t *piecewise_new(const expr_t *formula, const axes_t *axes, arena_t *arena);

/* A branch that holds at the point and for `reach` more steps of 2 along the row; NULL if the
 * formula cannot be traced there or the work has run out. Two branches differ in a decision and so
 * share no point: neither the branch nor the charge depends on earlier calls. */
const branch_t *piecewise_find(slong *reach, piecewise_t *piecewise, const slong *point,
                               work_t *work);

#endif
