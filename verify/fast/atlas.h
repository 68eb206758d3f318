/* The patches of one formula, traced as the sweep first meets them and shared by all threads. */
#ifndef PADECERT_FAST_ATLAS_H
#define PADECERT_FAST_ATLAS_H

#include "fast/patch.h"

typedef struct atlas atlas_t;

atlas_t *atlas_new(const expr_t *formula, const axes_t *axes, arena_t *arena);

/* A patch that holds at the point and for `reach` more steps of 2 along the row; NULL if the
 * formula cannot be traced there or the work has run out. Two patches differ in a decision and so
 * share no point: neither the patch nor the charge depends on earlier calls. */
const patch_t *atlas_find(slong *reach, atlas_t *atlas, const slong *point, work_t *work);

#endif
