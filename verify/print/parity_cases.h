/* A def that only chooses among others by the parities of its indices, as a paper defines a_{2i}
 * and a_{2i-1} one after the other. Such a def is shown by those others. */
#ifndef PADECERT_PRINT_PARITY_CASES_H
#define PADECERT_PRINT_PARITY_CASES_H

#include "print/shown_formula.h"

/* The defs that it chooses among, in the order in which they were declared. Empty unless their
 * notations, at the arguments that they are called with, all spell this def's own notation. */
definitions_t parity_cases_of(const definition_t *definition, arena_t *arena);

#endif
