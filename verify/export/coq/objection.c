#include "export/coq/objection.h"

#include "points/sweep.h"
#include "search/search.h"
#include "suite/counterexample.h"

/* As in a checker's run, a formula with a proof of its own gets only its smallest points. */
static void look_for_counterexample(objection_t *objection, const claim_t *claim,
                                    const attempt_t *attempt, arena_t *arena) {
    const sweep_result_t result = attempt->proved && claim->depend_count == 0
                                      ? sweep_small(claim, arena)
                                      : counterexample_search(claim, attempt, arena);
    if (!result.failure)
        return;
    text_t point = {0};
    counterexample_print(&point, result.failure);
    objection->raised = true;
    fault_set(&objection->fault, claim->where,
              "internal error: Coq accepts \"%s\", and the evaluator refutes it: %s", claim->id,
              text_finish(&point, arena));
}

/* Whether the prover proves the claim and all that it rests on, with no assumption. `seen` has the
 * ids that were reached before; if one of them had failed, the search would have ended there. */
static bool is_proved_outright(const claim_t *claim, map_t *seen, arena_t *arena) {
    if (!map_mark(seen, claim->id))
        return true;
    if (claim->kind == CLAIM_ASSUMPTION || claim->kind == CLAIM_COMPUTED)
        return false;
    if (claim->kind == CLAIM_FORMULA && !attempt_claim(claim, 0, arena)->proved)
        return false;
    for (int i = 0; i < claim->depend_count; i++)
        if (!is_proved_outright(claim->depends[i], seen, arena))
            return false;
    return true;
}

bool objection_find(objection_t *objection, const claims_t *to_accept, const claims_t *to_refute,
                    fault_t *fault, arena_t *arena) {
    objection->raised = false;
    FOR_EACH (claim, *to_accept) {
        if (claim->kind != CLAIM_FORMULA)
            continue;
        const attempt_t *attempt = attempt_claim(claim, 0, arena);
        if (attempt->empty_domain)
            return fault_set(fault, claim->where,
                             "its domain is empty, so a proof would say nothing");
        if (!objection->raised && claim_is_evaluable(claim))
            look_for_counterexample(objection, claim, attempt, arena);
    }
    FOR_EACH (claim, *to_refute)
        if (!objection->raised && is_proved_outright(claim, map_new(arena), arena)) {
            objection->raised = true;
            fault_set(&objection->fault, claim->where,
                      "internal error: Coq refutes \"%s\", and the prover proves it", claim->id);
        }
    return true;
}
