/* The files of hand-written statements in a folder of proofs. A reader takes all that such a file
 * states as checked, so it may hold neither a proof nor a statement that the run passes over. */
#ifndef PADECERT_EXPORT_COQ_HANDWRITTEN_H
#define PADECERT_EXPORT_COQ_HANDWRITTEN_H

#include "export/coq/listing.h"

/* Gives the names of those files, without ".v". False, with the place, if a listed statement is no
 * Definition of its file, if the file has a command or tactic for proofs, or if it has a Definition
 * that is not listed and that none of these files uses. */
bool handwritten_check(names_t *modules, const coq_listing_t *listing, const char *folder,
                       fault_t *fault, arena_t *arena);

#endif
