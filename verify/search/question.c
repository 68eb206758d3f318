#include "search/question.h"

#include "prove/prove.h"

bool question_holds(const claim_t *question, long *steps) {
    arena_t *scratch = arena_new();
    prover_t prover = {.claim = question,
                       .plan = &question->plan,
                       .observer = &(observer_t){0},
                       .lattice = lattice_new(scratch),
                       .steps = *steps};
    const bool holds = prove_claim(&prover);
    *steps = prover.steps;
    arena_free(scratch);
    return holds;
}

bool question_domain_implies(const claim_t *claim, const expr_t *comparison, long *steps,
                             arena_t *arena) {
    /* The prover takes no inequality among symbols, and no condition mentions one. */
    const variable_t **numbers = NULL;
    int count = 0;
    for (int i = 0; i < claim->variable_count; i++)
        if (claim->variables[i]->kind == VARIABLE_INTEGER ||
            claim->variables[i]->kind == VARIABLE_GENERIC)
            *ARENA_PUSH(const variable_t *, numbers, count, arena) = claim->variables[i];
    const claim_t question = {.variable_count = count,
                              .variables = numbers,
                              .domain = claim->domain,
                              .statement = comparison};
    return question_holds(&question, steps);
}

bool question_charged(const claim_t *claim, const expr_t *comparison, arena_t *arena) {
    long steps = 0;
    const bool holds = question_domain_implies(claim, comparison, &steps, arena);
    steps_charge(steps, arena);
    return holds;
}
