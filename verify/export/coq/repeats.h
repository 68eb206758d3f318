/* A `let` for each long vector that a piece of a statement repeats. */
#ifndef PADECERT_EXPORT_COQ_REPEATS_H
#define PADECERT_EXPORT_COQ_REPEATS_H

#include "export/coq/phrase.h"

/* Looks in the body for the scope's `vectors` from number `first` on, and takes those off the list.
 * Each must use only names that are in scope around the body. The result is convertible to it. */
phrase_t coq_name_repeats(coq_scope_t *scope, phrase_t body, int first);

#endif
