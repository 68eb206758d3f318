/* Random claims about sequences that are defined by recurrences: true laws, about half of them then
 * damaged. They keep to the part of the language that naive_claim.h reads. */
#ifndef PADECERT_TESTS_RECURRENCES_H
#define PADECERT_TESTS_RECURRENCES_H

#include <stdbool.h>
#include <stdint.h>

#include "base/text.h"

typedef enum { HINT_NONE, HINT_INDUCTION, HINT_RECURRENCE, HINT_KINDS } hint_kind_t;

typedef struct {
    bool true_by_construction; /* a damaged one may still be true */
    hint_kind_t hint;
    long low, high; /* the domain of n */
    bool has_m;     /* a second integer, m >= 0 */
    bool x_is_integer;
    long late; /* the far index at which a def or the claim may change */
} recurrence_claim_t;

/* Appends some defs and claim "c", which depend on the seed alone. */
recurrence_claim_t recurrence_claim_generate(text_t *text, uint64_t seed);

#endif
