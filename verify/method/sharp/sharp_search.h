/* The search for the sharp step bound. It is untrusted, and returns only what passed the check.
 *
 * It bisects over steps of three digits, and solves a semidefinite program at each. An end gets
 * a fourth digit if the bound is all but equal to a step that was tried. The witness of the
 * upper end is rational, with at most s + 1 rows. The search uses Arb's floating point and
 * counts its work, so neither the processor nor its load affects the result.
 *
 * It fails past its limit on work, or for a pole with a residue as small as 1e-30. On one core
 * of an AMD EPYC, each conditional built-in method, and each conditional taylor:P and pade:M,N
 * up to degree 12, took at most 0.3 s, and taylor:23 took about 3 s. */
#ifndef PADECERT_METHOD_SHARP_SHARP_SEARCH_H
#define PADECERT_METHOD_SHARP_SHARP_SEARCH_H

#include "energy/step_bound.h"
#include "method/sharp/sharp_bound.h"

/* The ends are decimals of at most this many digits. */
enum { SHARP_MOST_DIGITS = 4 };

/* Narrows what step_bound_find gave for the identity, so the ends are never worse than its own.
 * The field owns the result. NULL if the search fails or exhausts the field. */
const sharp_bound_t *sharp_bound_find(const energy_identity_t *identity, const step_bound_t *start,
                                      real_field_t *field);

#endif
