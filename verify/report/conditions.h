/* The side conditions of a proof as a person would list them. The certificate has them in full. */
#ifndef PADECERT_REPORT_CONDITIONS_H
#define PADECERT_REPORT_CONDITIONS_H

#include "certificate/record.h"

typedef struct {
    const expr_t *subject; /* NULL if the condition is not about a value */
    const char *text;      /* of the subject, or else of the whole condition */
    const char *holds;     /* "is not 0"; "" without a subject */
    const char *where;     /* the case in which it holds, as text; or "" */
    const expr_t *in_case; /* the same, if it is a formula; or NULL */
    const char *how;       /* how the core showed it */
} condition_t;

typedef LIST(condition_t) conditions_t;

/* Whether the text of a condition says that a cited claim is used within its domain. */
bool condition_is_citation(const char *text);

/* Linear parts are collected, and a product that is not 0 is taken apart. Repeats are dropped, also
 * those that hold only in a case, and so is what goes without saying: a condition on a number, and
 * that a factorial is not 0. The claim may be NULL. The arena owns the list. */
conditions_t conditions_simplified(const proof_record_t *proof, const claim_t *claim,
                                   const program_t *program, arena_t *arena);

#endif
