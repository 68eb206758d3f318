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
