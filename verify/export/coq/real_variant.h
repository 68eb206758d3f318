/* A def's parameter is an integer in Coq if the def takes its factorial. A call that passes a real
 * variable there goes to a variant of the def instead, in which that parameter is real. */
#ifndef PADECERT_EXPORT_COQ_REAL_VARIANT_H
#define PADECERT_EXPORT_COQ_REAL_VARIANT_H

#include "export/coq/phrase.h"

/* The same value, with each such call redirected. The defs that it uses must be in the file, and
 * the variants, which live in the file's arena, must then be written too. */
const expr_t *coq_with_variants(const coq_file_t *file, const expr_t *expr);

/* A variant has the real parameters as generic variables. */
bool is_variant(const definition_t *definition);

/* The name that the def asks for in Coq: its own, or NAME_real for a variant. */
const char *coq_wanted_name(const definition_t *definition, arena_t *arena);

#endif
