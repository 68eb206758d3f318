/* Side questions to the core. Their answers steer the search, and are part of no proof. */
#ifndef PADECERT_SEARCH_QUESTION_H
#define PADECERT_SEARCH_QUESTION_H

#include "formula/program.h"

/* Whether the question's own plan proves it. `steps` counts the work. */
bool question_holds(const claim_t *question, long *steps);

/* Whether the core proves a comparison of integers and generic variables on the claim's domain. */
bool question_domain_implies(const claim_t *claim, const expr_t *comparison, long *steps,
                             arena_t *arena);

/* The same, with the work charged to the arena. */
bool question_charged(const claim_t *claim, const expr_t *comparison, arena_t *arena);

#endif
